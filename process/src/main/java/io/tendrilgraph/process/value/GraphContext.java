package io.tendrilgraph.process.value;

import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.RefGraph;
import org.jspecify.annotations.Nullable;

/** What value rules may use of a running query, for values that refer to elements. */
public interface GraphContext {
  RefGraph graph();

  /** The reader of the query's transaction. It is replaced after a commit, so do not keep it. */
  GraphReader reader();

  /** The cell of a live element of this graph; for anything else {@link Cells#VALUE}. */
  long cellOf(@Nullable Object result);

  /** Fails unless the query may hold a value of this size. */
  void requireRoom(long bytes);

  /** A Vertex or an Edge for an {@link ElementRef}; anything else as it is. */
  @Nullable Object object(@Nullable Object result);
}
