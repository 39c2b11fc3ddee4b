package io.tendrilgraph.process.engine;

import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/** Opens a {@link LateStage}'s plan once there is a row for it. */
final class LateOperator implements Operator {
  private final LateStage stage;
  private final Operator input;
  private final Scope scope;
  private final Demand demand;
  private @Nullable Rows waiting;
  private @Nullable Operator chosen;

  LateOperator(LateStage stage, Operator input, Scope scope, Demand demand) {
    this.stage = stage;
    this.input = input;
    this.scope = scope;
    this.demand = demand;
  }

  @Override
  public @Nullable Rows next() {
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
      waiting = input.next();
      if (waiting != null) {
        chosen = stage.choose(scope.execution()).open(new Resumed(), scope, demand);
      }
    }
    return chosen;
  }

  /** The input, with the batch that was taken from it put back. */
  private final class Resumed implements Operator {
    @Override
    public @Nullable Rows next() {
      Rows first = waiting;
      waiting = null;
      return first == null ? input.next() : first;
    }

    @Override
    public void reset() {
      waiting = null;
      input.reset();
    }
  }
}
