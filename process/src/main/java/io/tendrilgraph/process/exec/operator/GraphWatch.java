package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.store.read.GraphReader;

/** Tells an operator that what it remembers of the graph may be out of date. */
public final class GraphWatch {
  private final Execution execution;
  private GraphReader reader;
  private long writes;

  public GraphWatch(Execution execution) {
    this.execution = execution;
    reader = execution.reader();
    writes = reader.writeCount();
  }

  /** Whether there has been a write, or a new transaction, since this was last asked. */
  public boolean hasChanged() {
    GraphReader now = execution.reader();
    if (now == reader && now.writeCount() == writes) {
      return false;
    }
    reader = now;
    writes = now.writeCount();
    return true;
  }
}
