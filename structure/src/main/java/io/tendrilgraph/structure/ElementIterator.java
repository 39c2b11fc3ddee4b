package io.tendrilgraph.structure;

import io.tendrilgraph.store.read.GraphReader;
import java.util.Iterator;
import org.apache.tinkerpop.gremlin.process.traversal.util.FastNoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Turns runs of refs into elements, and passes over those removed since their run was read. */
abstract class ElementIterator<E> implements Iterator<E> {
  private final StoreGraph graph;
  private int runLength;
  private int taken;
  private @Nullable E next;

  ElementIterator(StoreGraph graph) {
    this.graph = graph;
  }

  /** Whether another run may follow. */
  abstract boolean hasRuns();

  /** Reads the next run, and returns its length. */
  abstract int readRun(GraphReader reader);

  /** The element at a place in the run, or null to pass over it. */
  abstract @Nullable E element(GraphReader reader, int place);

  @Override
  public final boolean hasNext() {
    graph.store.requireOpen();
    while (next == null && (taken < runLength || hasRuns())) {
      if (taken < runLength) {
        next = element(graph.reader(), taken);
        taken++;
      } else {
        runLength = readRun(graph.reader());
        taken = 0;
      }
    }
    return next != null;
  }

  @Override
  public final E next() {
    E element = hasNext() ? next : null;
    if (element == null) {
      throw FastNoSuchElementException.instance();
    }
    next = null;
    return element;
  }
}
