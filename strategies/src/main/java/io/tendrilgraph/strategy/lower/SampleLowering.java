package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Seed;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.DrawnItems;
import io.tendrilgraph.process.plan.stage.Coin;
import io.tendrilgraph.process.plan.stage.Sample;
import io.tendrilgraph.process.plan.stage.Tail;
import io.tendrilgraph.process.plan.stage.TimeLimit;
import java.lang.invoke.VarHandle;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ConstantTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.CoinStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.SampleGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TailGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TimeLimitStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SampleLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SeedStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.jspecify.annotations.Nullable;

/** {@code tail()}, {@code sample()}, {@code coin()} and {@code timeLimit()}. */
final class SampleLowering {
  private static final VarHandle MILLIS =
      StockFields.find(TimeLimitStep.class, "timeLimit", long.class);

  private SampleLowering() {}

  static void register(LoweringTable table) {
    table.stage(TailGlobalStep.class, SampleLowering::tail);
    table.stage(SampleGlobalStep.class, SampleLowering::sample);
    table.project(
        SampleLocalStep.class,
        (step, context) -> new DrawnItems(step.getAmountToSample(), seed(step)));
    table.stage(CoinStep.class, (step, context) -> new Coin(step.getProbability(), seed(step)));
    table.stage(TimeLimitStep.class, (step, context) -> new TimeLimit((long) MILLIS.get(step)));
  }

  private static Stage tail(TailGlobalStep<?> step, LoweringContext context) {
    StaysStock.unless(step.getLimit() >= 0);
    return new Tail(step.getLimit());
  }

  private static Stage sample(SampleGlobalStep<?> step, LoweringContext context) {
    Traversal.Admin<?, ?> by = step.getLocalChildren().get(0);
    boolean allAlike =
        by instanceof ConstantTraversal<?, ?> constant
            && constant.getBypassTraversal() == null
            && Double.valueOf(1).equals(constant.next());
    return new Sample(
        step.getAmountToSample(), allAlike ? null : Children.expr(by, context), seed(step));
  }

  /** The seed that {@code SeedStrategy} gives a step, or null. */
  static @Nullable Seed seed(Step<?, ?> step) {
    return TraversalHelper.getRootTraversal(step.getTraversal())
        .getStrategies()
        .getStrategy(SeedStrategy.class)
        .map(strategy -> new Seed(strategy.getSeed()))
        .orElse(null);
  }
}
