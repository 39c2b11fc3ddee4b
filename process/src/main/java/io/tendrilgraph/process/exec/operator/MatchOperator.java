package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.pattern.Match;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Has a pattern planned when its first row arrives, so that the plan sees earlier writes. */
public final class MatchOperator implements Operator {
  private final Supplier<Plan> planner;
  private final Operator input;
  private final Scope scope;
  private final Demand demand;

  private @Nullable Operator chosen;

  public static void register(OperatorTable table) {
    table.stage(
        Match.class,
        (match, input, scope, demand) ->
            new MatchOperator(() -> scope.plan(match), input, scope, demand));
    table.stage(
        LabelMatch.class,
        (match, input, scope, demand) ->
            match.fixed() != null
                ? scope.open(match.fixed(), input, demand)
                : new MatchOperator(() -> scope.plan(match), input, scope, demand));
  }

  private MatchOperator(Supplier<Plan> planner, Operator input, Scope scope, Demand demand) {
    this.planner = planner;
    this.input = input;
    this.scope = scope;
    this.demand = demand;
  }

  @Override
  public @Nullable Batch next() {
    Operator running = running();
    return running == null ? null : running.next();
  }

  @Override
  public long count() {
    Operator running = running();
    return running == null ? 0 : running.count();
  }

  @Override
  public void reset() {
    (chosen == null ? input : chosen).reset();
  }

  private @Nullable Operator running() {
    if (chosen == null) {
      Batch first = input.next();
      if (first != null) {
        chosen =
            scope.open(
                scope.optimize(planner.get(), demand), new PushbackOperator(first, input), demand);
      }
    }
    return chosen;
  }
}
