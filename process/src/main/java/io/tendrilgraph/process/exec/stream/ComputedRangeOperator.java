package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.PushbackOperator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.stage.ComputedRange;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.value.Cells;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link ComputedRange}: it computes the bounds once for each run, and then runs a plain
 * range.
 */
final class ComputedRangeOperator implements Operator {
  private final Operator input;
  private final Scope scope;
  private final boolean readsFirst;
  private final Evaluator skipped;
  private final Evaluator count;
  private @Nullable Operator running;

  ComputedRangeOperator(ComputedRange range, Operator input, Scope scope) {
    this.input = input;
    this.scope = scope;
    readsFirst = range.readsFirst();
    skipped = scope.compile(range.skipped());
    count = scope.compile(range.count());
  }

  @Override
  public @Nullable Batch next() {
    if (running == null) {
      Batch first = readsFirst ? input.next() : null;
      if (readsFirst && first == null) {
        return null;
      }
      running =
          new RangeOperator(
              Range.of(bound(skipped), bound(count)), new PushbackOperator(first, input), scope);
    }
    return running.next();
  }

  private long bound(Evaluator evaluator) {
    Batch start = scope.start();
    return (Long)
        Objects.requireNonNull(
            start == null
                ? evaluator.evaluate(Cells.VALUE, null, null)
                : evaluator.evaluate(start.cell(0), start.value(0), start.path(0)));
  }

  @Override
  public void reset() {
    running = null;
    input.reset();
  }
}
