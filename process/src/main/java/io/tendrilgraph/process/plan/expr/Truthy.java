package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds when an expression's result counts as true in some language. */
public record Truthy(Expr expr, Rule rule) implements Condition {
  /** A test of a result, which may be an element's ref. */
  public interface Rule extends Serializable {
    boolean holds(@Nullable Object result);
  }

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
