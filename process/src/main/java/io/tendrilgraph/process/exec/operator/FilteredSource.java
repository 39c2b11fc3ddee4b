package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.plan.Condition;

/** An operator that can save work if it knows which of its rows will be dropped. */
public interface FilteredSource extends Operator {
  /** From now on it may leave out any row that fails a condition. */
  void expect(Condition condition);
}
