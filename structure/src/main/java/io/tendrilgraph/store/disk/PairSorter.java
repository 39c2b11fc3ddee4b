package io.tendrilgraph.store.disk;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Sorts any number of pairs of longs in bounded heap. */
public final class PairSorter implements Closeable {
  private static final int DEFAULT_RUN = 1 << 19;

  /** Takes the sorted pairs. */
  @FunctionalInterface
  public interface Sink {
    void accept(long first, long second) throws IOException;
  }

  private final ScratchFile scratch;
  private final int runLength;
  private final LongArrayList firsts = new LongArrayList();
  private final LongArrayList seconds = new LongArrayList();
  private int spilledRuns;

  public PairSorter(Disk disk) {
    this(disk, DEFAULT_RUN);
  }

  PairSorter(Disk disk, int runLength) {
    this.scratch = new ScratchFile(disk);
    this.runLength = runLength;
  }

  /** Throws {@link UncheckedIOException} if the disk fails. */
  public void add(long first, long second) {
    firsts.add(first);
    seconds.add(second);
    if (firsts.size() == runLength) {
      try {
        spill();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void spill() throws IOException {
    LongArrays.radixSort(firsts.elements(), seconds.elements(), 0, firsts.size());
    for (int i = 0; i < firsts.size(); i++) {
      scratch.append(firsts.getLong(i));
      scratch.append(seconds.getLong(i));
    }
    firsts.clear();
    seconds.clear();
    spilledRuns++;
  }

  /** Gives each distinct pair once, in order. */
  public void drain(Sink sink) throws IOException {
    Sink distinct = new Distinct(sink);
    if (spilledRuns == 0) {
      LongArrays.radixSort(firsts.elements(), seconds.elements(), 0, firsts.size());
      for (int i = 0; i < firsts.size(); i++) {
        distinct.accept(firsts.getLong(i), seconds.getLong(i));
      }
      return;
    }
    int lastLength = firsts.size();
    spill();
    PriorityQueue<Run> runs =
        new PriorityQueue<>(
            Comparator.<Run>comparingLong(run -> run.first).thenComparingLong(run -> run.second));
    for (int i = 0; i < spilledRuns; i++) {
      Run run =
          new Run(
              scratch.readFrom(2L * Long.BYTES * runLength * i),
              i == spilledRuns - 1 ? lastLength : runLength);
      if (run.advance()) {
        runs.add(run);
      }
    }
    for (Run run = runs.poll(); run != null; run = runs.poll()) {
      distinct.accept(run.first, run.second);
      if (run.advance()) {
        runs.add(run);
      }
    }
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }

  private static final class Run {
    private final ScratchFile.Reader reader;
    private int left;
    private long first;
    private long second;

    Run(ScratchFile.Reader reader, int length) {
      this.reader = reader;
      this.left = length;
    }

    boolean advance() throws IOException {
      if (left-- == 0) {
        return false;
      }
      first = reader.getLong();
      second = reader.getLong();
      return true;
    }
  }

  private static final class Distinct implements Sink {
    private final Sink sink;
    private boolean started;
    private long lastFirst;
    private long lastSecond;

    Distinct(Sink sink) {
      this.sink = sink;
    }

    @Override
    public void accept(long first, long second) throws IOException {
      if (!started || first != lastFirst || second != lastSecond) {
        sink.accept(first, second);
      }
      started = true;
      lastFirst = first;
      lastSecond = second;
    }
  }
}
