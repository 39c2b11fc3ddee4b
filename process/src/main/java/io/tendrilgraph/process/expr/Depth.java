package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.LoopState;
import io.tendrilgraph.process.engine.Scope;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How often the row has been round a loop: the one of this name, or else the innermost. */
public record Depth(@Nullable String loopName) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    LoopState innermost = Objects.requireNonNull(scope.loop());
    LoopState loop =
        loopName == null ? innermost : Objects.requireNonNull(innermost.named(loopName));
    return (cell, value, trail) -> loop.depth();
  }

  @Override
  public String toString() {
    return "loops(" + Objects.toString(loopName, "") + ")";
  }
}
