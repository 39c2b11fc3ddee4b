package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How often the row has been round a loop: the one of this name, or else the innermost. */
public record LoopDepth(@Nullable String loopName) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_LOOP_DEPTH);
  }

  @Override
  public String toString() {
    return "loops(" + Objects.toString(loopName, "") + ")";
  }
}
