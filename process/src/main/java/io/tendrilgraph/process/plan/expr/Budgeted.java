package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.PropertyRead;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Relation;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An expression that builds a list or a map, charged to the budget as if nothing in it were shared.
 * Otherwise {@code [a, a]}, taken sixty times over, would cost nothing until something read it all.
 *
 * @param always whether to charge a result that cannot share anything too, as one that is kept
 *     while others are made
 */
public record Budgeted(Expr container, boolean always) implements Expr {
  public Budgeted(Expr container) {
    this(container, false);
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean alwaysGivesResult() {
    return container.alwaysGivesResult();
  }

  @Override
  public @Nullable PropertyRead propertyRead(ScanTarget target) {
    return container.propertyRead(target);
  }

  @Override
  public @Nullable IndexPredicate idPredicate(ScanTarget target, Relation relation, Expr operand) {
    return container.idPredicate(target, relation, operand);
  }

  @Override
  public String toString() {
    return container.toString();
  }
}
