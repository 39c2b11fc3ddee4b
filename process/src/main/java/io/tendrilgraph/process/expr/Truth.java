package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import java.util.List;

/** Whether a condition holds, as a Boolean. */
public record Truth(Condition condition) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Condition.RowTest test = condition.compile(scope);
    return test::test;
  }

  @Override
  public List<Condition> parts() {
    return List.of(condition);
  }

  @Override
  public String toString() {
    return condition.toString();
  }
}
