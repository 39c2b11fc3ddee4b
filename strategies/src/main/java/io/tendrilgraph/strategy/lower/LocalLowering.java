package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.function.gremlin.ItemsTest;
import io.tendrilgraph.process.function.gremlin.ListStep;
import io.tendrilgraph.process.function.gremlin.LocalFunction;
import io.tendrilgraph.process.function.gremlin.LocalRange;
import io.tendrilgraph.process.function.gremlin.LocalTail;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.DrawnItems;
import io.tendrilgraph.process.plan.expr.SortedItems;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.value.GremlinTest;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.IdentityTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.GValueHolder;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.AllStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.AnyStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.NoneStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CombineStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CountLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.DedupLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.DifferenceStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.DisjunctStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.IndexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.IntersectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MaxLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MeanLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MinLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.OrderLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ProductStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.RangeLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.RangeLocalStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.RangeLocalStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ReverseStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SumLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TailLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TailLocalStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TailLocalStepPlaceholder;
import org.javatuples.Pair;

/** The steps that work on the items of a list, a map or a path. */
final class LocalLowering {
  private LocalLowering() {}

  static void register(LoweringTable table) {
    table.function(CountLocalStep.class, step -> LocalFunction.COUNT);
    table.function(SumLocalStep.class, step -> LocalFunction.SUM);
    table.function(MeanLocalStep.class, step -> LocalFunction.MEAN);
    table.function(MinLocalStep.class, step -> LocalFunction.MIN);
    table.function(MaxLocalStep.class, step -> LocalFunction.MAX);
    table.function(DedupLocalStep.class, step -> LocalFunction.DEDUP);
    table.function(ReverseStep.class, step -> LocalFunction.REVERSE);
    table.function(IndexStep.class, LocalLowering::index);
    table.function(RangeLocalStep.class, LocalLowering::range);
    table.function(RangeLocalStepPlaceholder.class, LocalLowering::range);
    table.function(TailLocalStep.class, LocalLowering::tail);
    table.function(TailLocalStepPlaceholder.class, LocalLowering::tail);
    table.project(OrderLocalStep.class, LocalLowering::sort);
    quantifier(table, AllStep.class, ItemsTest.Quantifier.ALL);
    quantifier(table, AnyStep.class, ItemsTest.Quantifier.ANY);
    quantifier(table, NoneStep.class, ItemsTest.Quantifier.NONE);
    listStep(table, CombineStep.class, ListStep.Operation.COMBINE);
    listStep(table, DifferenceStep.class, ListStep.Operation.DIFFERENCE);
    listStep(table, DisjunctStep.class, ListStep.Operation.DISJUNCT);
    listStep(table, IntersectStep.class, ListStep.Operation.INTERSECT);
    listStep(table, MergeStep.class, ListStep.Operation.MERGE);
    listStep(table, ProductStep.class, ListStep.Operation.PRODUCT);
  }

  private static UnaryFunction index(IndexStep<?, ?> step) {
    return step.getIndexerType() == IndexStep.IndexerType.LIST
        ? LocalFunction.INDEX_AS_LIST
        : LocalFunction.INDEX_AS_MAP;
  }

  private static UnaryFunction range(RangeLocalStepContract<?> step) {
    requireNoVariables(step);
    return new LocalRange(step.getLowRange(), step.getHighRange());
  }

  private static UnaryFunction tail(TailLocalStepContract<?> step) {
    requireNoVariables(step);
    return new LocalTail(step.getLimit());
  }

  /** Reading a variable would pin it. A strategy replaces the step by one that has its value. */
  private static void requireNoVariables(Object step) {
    StaysStock.unless(!(step instanceof GValueHolder<?, ?> holder && holder.isParameterized()));
  }

  private static Expr sort(OrderLocalStep<?, ?> step, LoweringContext context) {
    Pair<?, ?> first = step.getComparators().get(0);
    if (step.getComparators().size() == 1
        && first.getValue1() == Order.shuffle
        && first.getValue0() instanceof IdentityTraversal) {
      return new DrawnItems(null, SampleLowering.seed(step));
    }
    List<Order> orders = new ArrayList<>();
    for (Pair<?, ?> by : step.getComparators()) {
      if (!(by.getValue1() instanceof Order order) || order == Order.shuffle) {
        throw new StaysStock();
      }
      orders.add(order);
    }
    List<Expr> keys = Children.ringForParts(step, context);
    return new SortedItems(
        keys.isEmpty() ? List.of(Current.INSTANCE) : keys, orders, SortedItems.UNLIMITED);
  }

  private static <S> void quantifier(
      LoweringTable table, Class<S> type, ItemsTest.Quantifier quantifier) {
    VarHandle predicate = StockFields.find(type, "predicate", P.class);
    table.filter(
        type,
        (step, context) ->
            new ValueMatches(
                Current.INSTANCE,
                new ItemsTest(quantifier, new GremlinTest((P<?>) predicate.get(step)))));
  }

  private static <S extends TraversalParent> void listStep(
      LoweringTable table, Class<S> type, ListStep.Operation operation) {
    VarHandle argument = StockFields.find(type, "parameterItems", Object.class);
    table.project(
        type,
        (step, context) ->
            ScalarLowering.call(
                new ListStep(operation, !step.getLocalChildren().isEmpty()),
                step,
                argument.get(step),
                context));
  }
}
