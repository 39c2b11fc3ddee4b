package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.effect.InSideEffect;
import io.tendrilgraph.process.plan.effect.SideEffectRef;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.stage.Attach;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.NotP;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.PBiPredicate;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WherePredicateStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WhereTraversalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectOneStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.StartStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.AndP;
import org.apache.tinkerpop.gremlin.process.traversal.util.ConnectiveP;
import org.jspecify.annotations.Nullable;

/** {@code select()} and {@code where()}, and the {@code as()} that begins a child traversal. */
final class BindingLowering {
  private BindingLowering() {}

  static void register(LoweringTable table) {
    table.project(SelectOneStep.class, BindingLowering::selectOne);
    table.project(SelectStep.class, BindingLowering::selectMany);
    table.filter(WherePredicateStep.class, BindingLowering::where);
    table.filter(WhereTraversalStep.class, BindingLowering::whereTraversal);
    table.project(WhereTraversalStep.WhereStartStep.class, BindingLowering::whereStart);
    table.stage(StartStep.class, BindingLowering::start);
  }

  private static Expr selectOne(SelectOneStep<?, ?> select, LoweringContext context) {
    Expr bound = bound(select.getScopeKeys().iterator().next(), select.getPop(), context);
    List<Expr> ring = Children.ringForParts(select, context);
    return ring.isEmpty() ? bound : new Compose(bound, ring.get(0), /* passesNull= */ true);
  }

  private static Condition whereTraversal(WhereTraversalStep<?> where, LoweringContext context) {
    return Children.condition(where.getLocalChildren().get(0), context);
  }

  private static Expr whereStart(
      WhereTraversalStep.WhereStartStep<?> start, LoweringContext context) {
    Set<String> keys = start.getScopeKeys();
    return keys.isEmpty() ? Current.INSTANCE : context.required(keys.iterator().next());
  }

  private static Stage start(StartStep<?> start, LoweringContext context) {
    StaysStock.unless(start.getStart() == null);
    return Attach.INSTANCE;
  }

  private static Expr bound(@Nullable String name, @Nullable Pop pop, LoweringContext context) {
    if (name == null || pop == null) {
      throw new StaysStock();
    }
    return context.named(name, pop);
  }

  private static Expr selectMany(SelectStep<?, ?> select, LoweringContext context) {
    List<String> keys = select.getSelectKeys();
    if (keys.size() != select.getScopeKeys().size()) {
      // A repeated name would take the turn of another modulator.
      StaysStock.unless(select.getLocalChildren().size() <= 1);
      keys = keys.stream().distinct().toList();
    }
    List<Expr> ring = Children.ringForParts(select, context);
    List<Expr> exprs = new ArrayList<>();
    for (String key : keys) {
      exprs.add(
          Compose.of(bound(key, select.getPop(), context), Children.turn(ring, exprs.size())));
    }
    return new MapOf(List.copyOf(keys), exprs, MapOf.WhenMissing.GIVE_NOTHING);
  }

  private static Condition where(WherePredicateStep<?> where, LoweringContext context) {
    List<Expr> ring = Children.ringForParts(where, context);
    Children.requireRepeatable(ring);
    List<Expr> operands = new ArrayList<>();
    operands.add(
        where.getStartKey().isPresent()
            ? Compose.of(context.required(where.getStartKey().get()), Children.turn(ring, 0))
            : Children.turn(Children.ring(where, context), 0));
    Condition comparison = comparison(where.getPredicate().orElseThrow(), ring, operands, context);
    if (comparison instanceof BinaryTest || comparison instanceof InSideEffect) {
      return comparison;
    }
    // One operand without a value fails the whole, whatever the connectives.
    List<Condition> conditions = new ArrayList<>();
    for (Expr operand : operands) {
      if (!(operand instanceof SideEffectRef)) {
        conditions.add(new HasResult(operand));
      }
    }
    conditions.add(comparison);
    return Junction.allOf(conditions);
  }

  /**
   * Adds to {@code operands}, whose first is the subject, in the order in which they take turns.
   */
  private static Condition comparison(
      P<?> predicate, List<Expr> ring, List<Expr> operands, LoweringContext context) {
    if (predicate instanceof ConnectiveP<?> connective) {
      List<Condition> parts = new ArrayList<>();
      for (P<?> part : connective.getPredicates()) {
        parts.add(comparison(part, ring, operands, context));
      }
      return predicate instanceof AndP ? Junction.allOf(parts) : Junction.anyOf(parts);
    }
    if (predicate instanceof NotP<?> not && !(not.negate() instanceof ConnectiveP)) {
      return new Not(comparison(not.negate(), ring, operands, context));
    }
    Object named =
        predicate.getValue() instanceof Collection<?> names
            ? names.iterator().next()
            : predicate.getValue();
    if (predicate.getClass() != P.class || !(named instanceof String name)) {
      throw new StaysStock();
    }
    Expr operand = Compose.of(context.required(name), Children.turn(ring, operands.size()));
    operands.add(operand);
    if (operand instanceof SideEffectRef collection
        && (Object) predicate.getBiPredicate() instanceof Contains contains) {
      return new InSideEffect(operands.get(0), contains == Contains.within, collection);
    }
    @SuppressWarnings("unchecked") // TinkerPop hands any value to any predicate.
    PBiPredicate<Object, Object> relation =
        (PBiPredicate<Object, Object>) predicate.getBiPredicate();
    return new BinaryTest(operands.get(0), relation, operand);
  }
}
