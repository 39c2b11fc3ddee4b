package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Router;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code try { ... }}. These go last, in the order in which the block has them. */
public final class Option extends Constraint {
  private static final Cost PRICE = new Cost(Cost.Tier.LAST, 1);

  private final Block block;
  private final @Nullable Condition guard;
  private final @Nullable Variable neverBound;

  /**
   * With a guard, as in {@code put}, the block must hold where the guard does, and is otherwise
   * skipped.
   */
  public Option(Block block, @Nullable Condition guard) {
    super(join(block.outer, block.named()));
    this.block = block;
    this.guard = guard;
    neverBound = block.lacking(Variable.setOf(block.outer));
  }

  @Override
  @Nullable Variable lacking(BitSet bound) {
    return neverBound == null ? Variable.firstOutside(bound, block.outer) : neverBound;
  }

  @Override
  Cost price(Planner planner) {
    return PRICE;
  }

  @Override
  boolean onlyTests(List<Variable> subjects) {
    return false;
  }

  @Override
  void apply(Planner planner, Progress progress) {
    Planner.Outcome inner = planner.nested(block, block.named(), progress.fork());
    progress.add(
        guard == null
            ? new FirstMatch(List.of(inner.plan()), FirstMatch.Mode.EACH_COPY, /* orRow= */ true)
            : new Branch(
                new Router.IfElse(guard, 0, 1),
                List.of(inner.plan(), Plan.of()),
                InputMode.EACH_ROW));
    if (inner.repeats()) {
      progress.noteRepeats();
    }
  }

  @Override
  public String toString() {
    return "try " + block;
  }
}
