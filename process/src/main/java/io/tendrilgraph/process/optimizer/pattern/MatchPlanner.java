package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.pattern.Conjunction;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Match} into ordinary stages, by the statistics as they are now. */
public final class MatchPlanner {
  private MatchPlanner() {}

  /** A plan that treats each row by itself, and is good until the graph is next changed. */
  public static Plan plan(Match match, Statistics statistics) {
    Conjunction pattern = match.pattern();
    List<PatternVariable> named = pattern.named();
    JoinPlanner planner = new JoinPlanner(match, named, statistics, /* maySkipEdges= */ true);
    JoinOrder order = planner.plan();
    // A recursive function's table drops duplicates, and its calls may not go into a subquery.
    Expr answerKey = order.hasDuplicates() && !pattern.isRecursive() ? answerKey(match) : null;
    if (order.hasDuplicates()
        && planner.skippedEdges()
        && (answerKey != null || pattern.isRecursive())) {
      // Telling answers apart takes every named variable.
      planner = new JoinPlanner(match, named, statistics, /* maySkipEdges= */ false);
      order = planner.plan();
    }
    Plan plan =
        match.top() == null ? order.plan() : OrderedStart.apply(order.plan(), match, planner);
    if (answerKey == null) {
      return plan;
    }
    List<Stage> stages = new ArrayList<>(plan.stages());
    stages.add(new Dedup(answerKey));
    return Plan.of(
        new FirstMatch(List.of(new Plan(stages)), FirstMatch.Mode.EACH_COPY, /* orRow= */ false));
  }

  private static @Nullable Expr answerKey(Match match) {
    List<PatternVariable> named = match.pattern().named();
    // So that the plan does not depend on the order in which the constraints were written.
    named.sort(Comparator.comparing(PatternVariable::toString));
    return match.rules().answerKey(named);
  }
}
