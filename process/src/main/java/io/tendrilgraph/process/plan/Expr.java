package io.tendrilgraph.process.plan;

import io.tendrilgraph.store.read.GraphReader;

/** Gives a result for a row. */
public interface Expr extends PlanNode {
  /** In place of a result: there is none. Null is a result. */
  Object NOTHING = GraphReader.ABSENT;
}
