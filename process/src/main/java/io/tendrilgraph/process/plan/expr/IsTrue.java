package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds when an expression gives the Boolean true. */
public record IsTrue(Expr expr) implements Condition {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public @Nullable IndexPredicate indexPredicate(ScanTarget target) {
    return expr instanceof FunctionCall call ? call.indexPredicate(target) : null;
  }

  @Override
  public String toString() {
    return expr.toString();
  }
}
