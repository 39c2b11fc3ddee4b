package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.LateStage;
import io.tendrilgraph.process.language.typeql.value.Tuple;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Extends each row by each different answer of a pattern. */
@SuppressWarnings("serial") // A translated plan is run where it is made.
public final class Match implements LateStage {
  private final Block block;

  /** Fails if some variable can never be bound. */
  public Match(Block block) {
    this.block = block;
    Variable lacked = block.lacking(Variable.setOf(block.outer));
    if (lacked != null) {
      throw Variable.unbound(lacked.first());
    }
    // Earlier stages are opened before this one is planned.
    block.outer.forEach(variable -> variable.slot().noteRead());
  }

  @Override
  public Plan choose(Execution execution) {
    Statistics statistics = new Statistics(execution.reader());
    List<Variable> named = block.named();
    Planner.Outcome outcome = Planner.whole(block, named, statistics);
    // A recursive function's table drops repeats, and its calls must stay in plain sight.
    if (!outcome.repeats() || block.recurses()) {
      return outcome.plan();
    }
    List<Stage> stages = new ArrayList<>(outcome.plan().stages());
    named.sort(Comparator.comparing(Variable::toString));
    stages.add(distinct(named));
    return Plan.of(
        new FirstMatch(List.of(new Plan(stages)), FirstMatch.Mode.EACH_COPY, /* orRow= */ false));
  }

  /** Keeps the first of the rows that are alike in some variables. */
  public static Stage distinct(List<Variable> variables) {
    return new Dedup(new Tuple.Of(variables.stream().map(Variable::read).toList()));
  }

  @Override
  public String toString() {
    return "match" + block;
  }
}
