package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import java.util.List;

/** Plain negation. */
public record Not(Condition condition) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    RowTest test = condition.compile(scope);
    return (cell, value, trail) -> !test.test(cell, value, trail);
  }

  @Override
  public List<Condition> parts() {
    return List.of(condition);
  }

  @Override
  public String toString() {
    return "not(" + condition + ")";
  }
}
