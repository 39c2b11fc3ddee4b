package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.function.GroupBy;
import io.tendrilgraph.process.function.gremlin.Reduction;
import io.tendrilgraph.process.function.gremlin.SeededFold;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.KeyOf;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Shuffle;
import io.tendrilgraph.process.plan.stage.Sort;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DedupGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CountGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.FoldStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GroupCountStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MaxGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MeanGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MinGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.OrderGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SumGlobalStep;
import org.apache.tinkerpop.gremlin.util.function.ArrayListSupplier;
import org.apache.tinkerpop.gremlin.util.function.ConstantSupplier;
import org.javatuples.Pair;
import org.jspecify.annotations.Nullable;

/** The steps that look at more than one row. */
final class BarrierLowering {
  private static final VarHandle FOLD_FUNCTION =
      StockFields.find(FoldStep.FoldBiOperator.class, "biFunction", BiFunction.class);

  private BarrierLowering() {}

  static void register(LoweringTable table) {
    table.stage(NoOpBarrierStep.class, BarrierLowering::barrier);
    table.stage(DedupGlobalStep.class, BarrierLowering::dedup);
    table.stage(RangeGlobalStep.class, BarrierLowering::range);
    table.stages(OrderGlobalStep.class, BarrierLowering::sort);
    table.stage(CountGlobalStep.class, (step, context) -> reduction(Count.INSTANCE, context));
    table.stage(GroupCountStep.class, BarrierLowering::groupCount);
    table.stage(FoldStep.class, BarrierLowering::fold);
    table.stage(SumGlobalStep.class, (step, context) -> ofCurrent(Reduction.SUM, context));
    table.stage(MeanGlobalStep.class, (step, context) -> ofCurrent(Reduction.MEAN, context));
    table.stage(MinGlobalStep.class, (step, context) -> ofCurrent(Reduction.MIN, context));
    table.stage(MaxGlobalStep.class, (step, context) -> ofCurrent(Reduction.MAX, context));
  }

  private static Stage barrier(NoOpBarrierStep<?> step, LoweringContext context) {
    StaysStock.unless(step.getMaxBarrierSize() > 0);
    return new MergeRows(step.getMaxBarrierSize());
  }

  private static Stage dedup(DedupGlobalStep<?> step, LoweringContext context) {
    if (step.getScopeKeys().isEmpty()) {
      return new Dedup(Children.turn(Children.ring(step, context), 0));
    }
    Expr by = Children.turn(Children.ringForParts(step, context), 0);
    return new Dedup(
        new KeyOf(
            step.getScopeKeys().stream()
                .map(label -> Compose.of(context.required(label), by))
                .toList()));
  }

  private static Stage range(RangeGlobalStep<?> step, LoweringContext context) {
    long low = step.getLowRange();
    long high = step.getHighRange();
    StaysStock.unless(low >= 0 && high >= -1);
    return new Range(low, high == -1 ? Range.UNLIMITED : high);
  }

  private static List<Stage> sort(OrderGlobalStep<?, ?> step, LoweringContext context) {
    List<Expr> keys = new ArrayList<>();
    List<Comparator<@Nullable Object>> orders = new ArrayList<>();
    for (Pair<? extends Traversal.Admin<?, ?>, ? extends Comparator<?>> by :
        step.getComparators()) {
      Object comparator = by.getValue1();
      if (!(comparator instanceof Order order)) {
        throw new StaysStock();
      }
      keys.add(Children.expr(by.getValue0(), context));
      orders.add(order);
    }
    // The keys up to the last shuffle order nothing, but a row must have them.
    int ignored = orders.lastIndexOf(Order.shuffle) + 1;
    List<Stage> stages = new ArrayList<>(1);
    for (int i = 0; i < ignored; i++) {
      Expr key = keys.remove(0);
      orders.remove(0);
      if (key != Current.INSTANCE) {
        stages.add(new Filter(new HasResult(key)));
      }
    }
    stages.add(
        keys.isEmpty()
            ? new Shuffle(SampleLowering.seed(step))
            : new Sort(keys, orders, /* merges= */ true));
    return stages;
  }

  private static Stage groupCount(GroupCountStep<?, ?> step, LoweringContext context) {
    return reduction(
        new Aggregate(GroupBy.COUNT, List.of(Children.turn(Children.ring(step, context), 0))),
        context);
  }

  private static Stage fold(FoldStep<?, ?> step, LoweringContext context) {
    if (step.getSeedSupplier() instanceof ArrayListSupplier) {
      return ofCurrent(Fold.INSTANCE, context);
    }
    if (!(step.getSeedSupplier() instanceof ConstantSupplier<?> seed
        && FOLD_FUNCTION.get(step.getBiOperator()) instanceof Operator operator)) {
      throw new StaysStock();
    }
    // addAll changes its seed, so in a child traversal each run would see those before it.
    StaysStock.unless(operator != Operator.addAll || step.getTraversal().isRoot());
    return ofCurrent(new SeededFold(seed.get(), operator), context);
  }

  private static Stage ofCurrent(AggregateFunction function, LoweringContext context) {
    return reduction(new Aggregate(function, List.of(Current.INSTANCE)), context);
  }

  /**
   * A reduction gives a new traverser, which has lost its place in a loop. TinkerPop refuses most.
   */
  private static Stage reduction(Stage stage, LoweringContext context) {
    StaysStock.unless(!context.goesRoundAgain());
    return stage;
  }
}
