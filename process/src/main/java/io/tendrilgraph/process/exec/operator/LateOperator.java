package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Demand;
import org.jspecify.annotations.Nullable;

/** Opens a {@link LateStage}'s plan once there is a row for it. */
final class LateOperator implements Operator {
  private final LateStage stage;
  private final Operator input;
  private final Scope scope;
  private final Demand demand;

  private @Nullable Operator chosen;

  LateOperator(LateStage stage, Operator input, Scope scope, Demand demand) {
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
                scope.optimize(stage.choose(scope.execution()), demand),
                new PushbackOperator(first, input),
                demand);
      }
    }
    return chosen;
  }
}
