package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/** Moves each row to an expression's result, and drops the rows that have none. */
public record Project(Expr expr) implements Stage {

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean keepsEveryRow() {
    return expr.alwaysGivesResult() && expr.isHarmless();
  }

  @Override
  public Usage inputUsage(Usage usage, Tracking tracking) {
    Usage input = Stage.super.inputUsage(usage, tracking);
    return usage.limit() != Usage.UNLIMITED && keepsEveryRow()
        ? input.limitedTo(usage.limit())
        : input;
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public boolean mayMultiply() {
    return false;
  }

  @Override
  public String toString() {
    return "move(" + expr + ")";
  }
}
