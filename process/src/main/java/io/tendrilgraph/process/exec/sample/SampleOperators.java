package io.tendrilgraph.process.exec.sample;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.DrawnItems;
import io.tendrilgraph.process.plan.stage.Coin;
import io.tendrilgraph.process.plan.stage.Sample;
import io.tendrilgraph.process.plan.stage.Shuffle;
import io.tendrilgraph.process.plan.stage.Tail;
import io.tendrilgraph.process.plan.stage.TimeLimit;
import java.util.Random;

/** Opens the stages that keep or order rows by chance, or keep them by position or by time. */
public final class SampleOperators {
  /** From this bulk on, Gremlin takes the expected share of a row and tosses no coins. */
  private static final int MANY_COPIES = 100;

  private SampleOperators() {}

  public static void register(OperatorTable table) {
    table.expr(DrawnItems.class, DrawnItemsEvaluator::new);
    table.stage(Coin.class, SampleOperators::coin);
    table.stage(Sample.class, SampleOperators::sample);
    table.stage(Shuffle.class, ShuffleOperator::new);
    table.stage(Tail.class, TailOperator::new);
    table.stage(TimeLimit.class, TimeLimitOperator::new);
  }

  private static Operator sample(Sample stage, Operator input, Scope scope, Demand demand) {
    return stage.weight() == null && stage.seed() == null
        ? new ReservoirOperator(stage.count(), input, scope.execution())
        : new WeightedSampleOperator(stage, input, scope);
  }

  private static Operator coin(Coin stage, Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    return new InPlaceOperator(input, execution) {
      @Override
      protected void change(Batch rows) {
        Random random = execution.random(stage.seed());
        int kept = 0;
        for (int row = 0; row < rows.size(); row++) {
          long heads = toss(rows.bulk(row), stage.probability(), random);
          if (heads > 0) {
            rows.keep(row, kept);
            rows.setBulk(kept++, heads);
          }
        }
        rows.truncate(kept);
      }
    };
  }

  private static long toss(long copies, double probability, Random random) {
    if (copies >= MANY_COPIES) {
      return Math.round(probability * copies);
    }
    long heads = 0;
    for (long copy = 0; copy < copies; copy++) {
      heads += probability >= random.nextDouble() ? 1 : 0;
    }
    return heads;
  }
}
