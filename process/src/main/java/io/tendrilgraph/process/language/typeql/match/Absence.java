package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.stage.Subqueries;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code not { ... }}. */
public final class Absence extends Constraint {
  private static final double TEST = 0.9;

  private final Block block;
  private final boolean fallible;
  private final @Nullable Variable neverBound;

  public Absence(Block block) {
    super(block.outer);
    this.block = block;
    fallible = block.isFallible();
    neverBound = block.lacking(Variable.setOf(block.outer));
  }

  @Override
  @Nullable Variable lacking(BitSet bound) {
    return neverBound == null ? Variable.firstOutside(bound, variables) : neverBound;
  }

  @Override
  Cost price(Planner planner) {
    return Cost.of(fallible, TEST);
  }

  @Override
  boolean isFallible() {
    return fallible;
  }

  @Override
  void apply(Planner planner, Progress progress) {
    progress.filter(
        new Not(Subqueries.exists(planner.nested(block, List.of(), progress.fork()).plan())));
  }

  @Override
  public String toString() {
    return "not " + block;
  }
}
