package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.segment.SegmentBuilder;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Sorts edges, which come in the order of their refs, into the adjacency entries of both sides. */
final class EdgeSorter implements Closeable {
  private static final int LABEL_BITS = Long.SIZE - 1 - Keys.REF_BITS;
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private record Run(long position, int length, long firstEdge) {}

  private final BlockFile blocks;
  private final int runLength;
  private final List<Run> outgoing = new ArrayList<>();
  private final List<Run> incoming = new ArrayList<>();
  private final LongArrayList keys = new LongArrayList();
  private final LongArrayList outs = new LongArrayList();
  private final LongArrayList ins = new LongArrayList();

  /** For each entry of the current run, its vertex and label, and its place in the lists above. */
  private long[] groups = {};

  private int[] places = {};
  private long[] spareGroups = {};
  private int[] sparePlaces = {};

  EdgeSorter(Disk disk, int runLength) {
    this.blocks = new BlockFile(disk);
    this.runLength = runLength;
  }

  void add(long edge, int label, long out, long in) throws IOException {
    keys.add(Keys.of(label, edge));
    outs.add(out);
    ins.add(in);
    if (keys.size() == runLength) {
      spill();
    }
  }

  private void spill() throws IOException {
    if (!keys.isEmpty()) {
      outgoing.add(writeRun(outs.elements(), ins.elements()));
      incoming.add(writeRun(ins.elements(), outs.elements()));
      keys.clear();
      outs.clear();
      ins.clear();
    }
  }

  private Run writeRun(long[] vertices, long[] neighbours) throws IOException {
    int length = keys.size();
    long[] edgeKeys = keys.elements();
    sort(vertices, edgeKeys, length);
    // Gathered in a loop of its own, where the cache misses overlap.
    for (int i = 0; i < length; i++) {
      spareGroups[i] = neighbours[places[i]];
    }
    Run run = new Run(blocks.end(), length, Keys.edge(edgeKeys[0]));
    boolean dense = Keys.edge(edgeKeys[length - 1]) - run.firstEdge == length - 1;
    long previous = 0;
    for (int i = 0; i < length; i++) {
      ByteSink item = blocks.nextItem();
      item.putCount(groups[i] - previous);
      item.putCount(dense ? places[i] : Keys.edge(edgeKeys[places[i]]) - run.firstEdge);
      item.putCount(spareGroups[i]);
      previous = groups[i];
    }
    return run;
  }

  /** A radix sort over the bits that vary. It is stable, so refs stay in order within a group. */
  private void sort(long[] vertices, long[] edgeKeys, int length) {
    if (groups.length < length) {
      groups = new long[length];
      spareGroups = new long[length];
      places = new int[length];
      sparePlaces = new int[length];
    }
    long varying = 0;
    for (int i = 0; i < length; i++) {
      groups[i] = vertices[i] << LABEL_BITS | Keys.label(edgeKeys[i]);
      places[i] = i;
      varying |= groups[i] ^ groups[0];
    }
    while (varying != 0) {
      int shift = Long.numberOfTrailingZeros(varying);
      sortByDigit(shift, length);
      varying &= ~((long) DIGIT_MASK << shift);
    }
  }

  private void sortByDigit(int shift, int length) {
    long[] fromGroups = groups;
    int[] fromPlaces = places;
    int[] starts = new int[DIGIT_MASK + 2];
    for (int i = 0; i < length; i++) {
      starts[((int) (fromGroups[i] >>> shift) & DIGIT_MASK) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (int i = 0; i < length; i++) {
      int to = starts[(int) (fromGroups[i] >>> shift) & DIGIT_MASK]++;
      spareGroups[to] = fromGroups[i];
      sparePlaces[to] = fromPlaces[i];
    }
    groups = spareGroups;
    places = sparePlaces;
    spareGroups = fromGroups;
    sparePlaces = fromPlaces;
  }

  /** Gives a side's entries, sorted by vertex and then by key. */
  void drain(Side side, SegmentBuilder.EntrySink sink) throws IOException {
    spill();
    List<Run> runs = side == Side.OUT ? outgoing : incoming;
    Cursor[] cursors = new Cursor[runs.size()];
    long[] heads = new long[runs.size()];
    for (int i = 0; i < cursors.length; i++) {
      cursors[i] = new Cursor(runs.get(i), blocks.read(runs.get(i).position));
      heads[i] = cursors[i].advance();
    }
    TournamentTree tournament = new TournamentTree(heads);
    for (int run = tournament.winner(); run >= 0; run = tournament.winner()) {
      Cursor cursor = cursors[run];
      int label = (int) cursor.group & ((1 << LABEL_BITS) - 1);
      sink.accept(cursor.group >>> LABEL_BITS, Keys.of(label, cursor.edge), cursor.neighbour);
      tournament.replaceWinner(cursor.advance());
    }
  }

  @Override
  public void close() throws IOException {
    blocks.close();
  }

  private static final class Cursor {
    private final BlockFile.Items items;
    private final long firstEdge;
    private int left;
    private long group;
    private long edge;
    private long neighbour;

    Cursor(Run run, BlockFile.Items items) {
      this.items = items;
      this.firstEdge = run.firstEdge;
      this.left = run.length;
    }

    /** Returns the next entry's group, or {@link TournamentTree#ENDED}. */
    long advance() throws IOException {
      if (left-- == 0) {
        return TournamentTree.ENDED;
      }
      ByteSource item = items.next();
      group += item.getCount();
      edge = firstEdge + item.getCount();
      neighbour = item.getCount();
      return group;
    }
  }
}
