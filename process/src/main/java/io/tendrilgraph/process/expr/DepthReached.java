package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.LoopState;
import io.tendrilgraph.process.engine.Scope;
import java.util.Objects;

/** Holds once the rows have been round the innermost loop this often. */
public record DepthReached(long depth) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    LoopState loop = Objects.requireNonNull(scope.loop());
    return (cell, value, trail) -> loop.depth() >= depth;
  }

  @Override
  public String toString() {
    return "times(" + depth + ")";
  }
}
