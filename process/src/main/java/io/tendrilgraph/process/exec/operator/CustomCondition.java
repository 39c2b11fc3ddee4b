package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.plan.Condition;

/** A condition that brings its own test, for what only one language does. */
public interface CustomCondition extends Condition {
  RowTest compile(Scope scope);
}
