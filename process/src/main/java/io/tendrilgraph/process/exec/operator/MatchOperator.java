package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.pattern.Match;
import org.jspecify.annotations.Nullable;

/** Has a {@link Match} planned when its first row arrives, so that the plan sees earlier writes. */
public final class MatchOperator implements Operator {
  private final Match stage;
  private final Operator input;
  private final Scope scope;
  private final Demand demand;

  private @Nullable Operator chosen;

  public static void register(OperatorTable table) {
    table.stage(Match.class, MatchOperator::new);
  }

  private MatchOperator(Match stage, Operator input, Scope scope, Demand demand) {
    this.stage = stage;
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
                scope.optimize(scope.plan(stage), demand),
                new PushbackOperator(first, input),
                demand);
      }
    }
    return chosen;
  }
}
