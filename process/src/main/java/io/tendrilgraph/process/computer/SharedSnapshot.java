package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.ForkedReader;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.RefGraph;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one transaction saw, for any number of threads. Each worker reads through a fork of its own;
 * other threads take turns at one.
 */
final class SharedSnapshot {
  /** A thread that has its own reader for as long as it runs. */
  private final class ReadingThread extends Thread {
    private final ForkedReader own;

    ReadingThread(Runnable work, String name) {
      super(work, name);
      own = read(GraphReader::fork);
      setDaemon(true);
    }

    SharedSnapshot snapshot() {
      return SharedSnapshot.this;
    }

    @Override
    public void run() {
      try (own) {
        super.run();
      }
    }
  }

  private final RefGraph origin;
  private final long vertexLimit;
  private final long edgeLimit;
  private @Nullable ForkedReader shared;

  /** What the calling thread's transaction sees now. */
  SharedSnapshot(RefGraph origin) {
    this.origin = origin;
    shared = origin.reader().fork();
    vertexLimit = shared.refLimit(ElementKind.VERTEX);
    edgeLimit = shared.refLimit(ElementKind.EDGE);
  }

  /** The same data as {@code other}, to be released apart from it. */
  SharedSnapshot(SharedSnapshot other) {
    origin = other.origin;
    shared = other.read(GraphReader::fork);
    vertexLimit = other.vertexLimit;
    edgeLimit = other.edgeLimit;
  }

  RefGraph origin() {
    return origin;
  }

  long refLimit(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertexLimit : edgeLimit;
  }

  Thread newThread(Runnable work, String name) {
    return new ReadingThread(work, name);
  }

  /**
   * Reads the snapshot or, once it is released, the caller's transaction: an element that a program
   * left in its memory then works like any other handle.
   */
  <R extends @Nullable Object> R read(Function<GraphReader, R> reading) {
    if (Thread.currentThread() instanceof ReadingThread thread && thread.snapshot() == this) {
      return reading.apply(thread.own);
    }
    synchronized (this) {
      return reading.apply(shared == null ? origin.reader() : shared);
    }
  }

  /** The element that has an id, or {@link GraphReader#NONE}. */
  long resolve(ElementKind kind, @Nullable Object idOrElement) {
    long ref = read(reader -> origin.resolve(reader, kind, idOrElement));
    return ref < refLimit(kind) ? ref : GraphReader.NONE;
  }

  synchronized void release() {
    if (shared != null) {
      shared.close();
      shared = null;
    }
  }
}
