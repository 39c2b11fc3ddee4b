package io.tendrilgraph.structure;

import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import org.jspecify.annotations.Nullable;

/** The elements that a cursor gives. */
final class CursorIterator<E> extends ElementIterator<E> {
  private final RefCursor cursor;
  private final ElementSource<E> source;
  private final Refs run = new Refs();
  private boolean more = true;

  CursorIterator(StoreGraph graph, RefCursor cursor, ElementSource<E> source) {
    super(graph);
    this.cursor = cursor;
    this.source = source;
  }

  @Override
  boolean hasRuns() {
    return more;
  }

  @Override
  int readRun(GraphReader reader) {
    run.clear();
    more = cursor.next(reader, run);
    return run.size();
  }

  @Override
  @Nullable E element(GraphReader reader, int place) {
    return source.at(reader, run.get(place));
  }
}
