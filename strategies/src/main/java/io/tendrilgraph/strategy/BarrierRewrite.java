package io.tendrilgraph.strategy;

import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.function.GroupCount;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.KeyOf;
import io.tendrilgraph.process.plan.expr.RequiredLabel;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DedupGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.FoldStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GroupCountStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.OrderGlobalStep;
import org.apache.tinkerpop.gremlin.util.function.ArrayListSupplier;
import org.javatuples.Pair;
import org.jspecify.annotations.Nullable;

/** The steps that look at more than one row. */
final class BarrierRewrite {
  private BarrierRewrite() {}

  static List<Stage> of(Step<?, ?> step, LoweringContext context) {
    if (step instanceof NoOpBarrierStep<?> barrier) {
      StaysStock.unless(barrier.getMaxBarrierSize() > 0);
      return List.of(new MergeRows(barrier.getMaxBarrierSize()));
    }
    if (step instanceof DedupGlobalStep<?> dedup) {
      return List.of(new Dedup(key(dedup, context)));
    }
    if (step instanceof RangeGlobalStep<?> range) {
      StaysStock.unless(range.getLowRange() >= 0 && range.getHighRange() >= -1);
      return List.of(
          new Range(
              range.getLowRange(),
              range.getHighRange() == -1 ? Range.UNLIMITED : range.getHighRange()));
    }
    if (step instanceof OrderGlobalStep<?, ?> order) {
      return List.of(sort(order, context));
    }
    // A reduction is a new traverser, which has lost its place in the loop. TinkerPop refuses most.
    StaysStock.unless(!context.goesRoundAgain());
    if (step instanceof GroupCountStep<?, ?> group) {
      return List.of(
          new Aggregate(
              GroupCount.INSTANCE, List.of(Children.turn(Children.ring(group, context), 0))));
    }
    if (step instanceof FoldStep<?, ?> fold) {
      StaysStock.unless(fold.getSeedSupplier() instanceof ArrayListSupplier);
      return List.of(new Aggregate(Fold.INSTANCE, List.of(Current.INSTANCE)));
    }
    return List.of(Count.INSTANCE);
  }

  private static Expr key(DedupGlobalStep<?> dedup, LoweringContext context) {
    if (dedup.getScopeKeys().isEmpty()) {
      return Children.turn(Children.ring(dedup, context), 0);
    }
    Expr by = Children.turn(Children.ringForParts(dedup, context), 0);
    return new KeyOf(
        dedup.getScopeKeys().stream()
            .map(label -> Compose.of(new RequiredLabel(context.binding(label)), by))
            .toList());
  }

  private static Stage sort(OrderGlobalStep<?, ?> step, LoweringContext context) {
    List<Expr> keys = new ArrayList<>();
    List<Comparator<@Nullable Object>> orders = new ArrayList<>();
    for (Pair<? extends Traversal.Admin<?, ?>, ? extends Comparator<?>> by :
        step.getComparators()) {
      Object comparator = by.getValue1();
      if (!(comparator instanceof Order order) || order == Order.shuffle) {
        throw new StaysStock();
      }
      keys.add(Children.expr(by.getValue0(), context));
      orders.add(order);
    }
    return new Sort(keys, orders, /* merges= */ true);
  }
}
