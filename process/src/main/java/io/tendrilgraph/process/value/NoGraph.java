package io.tendrilgraph.process.value;

import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.RefGraph;
import org.jspecify.annotations.Nullable;

/** The context for a function that reads no graph, applied to constants before a query runs. */
public enum NoGraph implements GraphContext {
  INSTANCE;

  @Override
  public RefGraph graph() {
    throw new IllegalStateException("The function needs a running query");
  }

  @Override
  public GraphReader reader() {
    return graph().reader();
  }

  @Override
  public long cellOf(@Nullable Object result) {
    return Cells.VALUE;
  }

  @Override
  public @Nullable Object object(@Nullable Object result) {
    return result;
  }

  @Override
  public void requireRoom(long bytes) {}
}
