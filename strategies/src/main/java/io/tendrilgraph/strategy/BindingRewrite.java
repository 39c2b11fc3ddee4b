package io.tendrilgraph.strategy;

import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Applied;
import io.tendrilgraph.process.expr.Bound;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Current;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.expr.MapOf;
import io.tendrilgraph.process.expr.Produces;
import io.tendrilgraph.process.expr.Related;
import io.tendrilgraph.process.expr.Required;
import io.tendrilgraph.process.stage.Attach;
import io.tendrilgraph.process.stage.Filter;
import io.tendrilgraph.process.stage.Move;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.PBiPredicate;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WherePredicateStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WhereTraversalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectOneStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.StartStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.AndP;
import org.apache.tinkerpop.gremlin.process.traversal.util.ConnectiveP;
import org.jspecify.annotations.Nullable;

/** {@code select()} and {@code where()}, and the {@code as()} that begins a child traversal. */
final class BindingRewrite {
  private BindingRewrite() {}

  static List<Stage> of(Step<?, ?> step, Site site) {
    if (step instanceof SelectOneStep<?, ?> select) {
      Expr bound = bound(select.getScopeKeys().iterator().next(), select.getPop(), site);
      List<Expr> ring = Children.ringForParts(select, site);
      return List.of(
          new Move(
              ring.isEmpty() ? bound : new Applied(bound, ring.get(0), /* passesNull= */ true)));
    }
    if (step instanceof SelectStep<?, ?> select) {
      return List.of(new Move(selectMany(select, site)));
    }
    if (step instanceof WherePredicateStep<?> where) {
      return List.of(new Filter(comparison(where, site)));
    }
    if (step instanceof WhereTraversalStep<?> where) {
      return List.of(new Filter(Children.condition(where.getLocalChildren().get(0), site)));
    }
    if (step instanceof WhereTraversalStep.WhereStartStep<?> start) {
      Set<String> keys = start.getScopeKeys();
      return List.of(
          new Move(
              keys.isEmpty()
                  ? Current.INSTANCE
                  : new Required(site.binding(keys.iterator().next()))));
    }
    StaysStock.unless(((StartStep<?>) step).getStart() == null);
    return List.of(Attach.INSTANCE);
  }

  private static Expr bound(@Nullable String name, @Nullable Pop pop, Site site) {
    if (name == null || pop == null || pop == Pop.mixed) {
      throw new StaysStock();
    }
    return new Bound(site.binding(name), pop);
  }

  private static Expr selectMany(SelectStep<?, ?> select, Site site) {
    List<String> keys = select.getSelectKeys();
    StaysStock.unless(keys.size() == select.getScopeKeys().size());
    List<Expr> ring = Children.ringForParts(select, site);
    List<Expr> exprs = new ArrayList<>();
    for (String key : keys) {
      exprs.add(Applied.of(bound(key, select.getPop(), site), Children.turn(ring, exprs.size())));
    }
    return new MapOf(List.copyOf(keys), exprs, MapOf.WhenMissing.GIVE_NOTHING);
  }

  private static Condition comparison(WherePredicateStep<?> where, Site site) {
    List<Expr> ring = Children.ringForParts(where, site);
    List<Expr> operands = new ArrayList<>();
    operands.add(
        where.getStartKey().isPresent()
            ? Applied.of(
                new Required(site.binding(where.getStartKey().get())), Children.turn(ring, 0))
            : Children.turn(Children.ring(where, site), 0));
    Condition comparison = comparison(where.getPredicate().orElseThrow(), ring, operands, site);
    if (comparison instanceof Related) {
      return comparison;
    }
    // One operand without a value fails the whole, whatever the connectives.
    List<Condition> conditions = new ArrayList<>();
    operands.forEach(operand -> conditions.add(new Produces(operand)));
    conditions.add(comparison);
    return Junction.allOf(conditions);
  }

  /**
   * Adds to {@code operands}, whose first is the subject, in the order in which they take turns.
   */
  private static Condition comparison(
      P<?> predicate, List<Expr> ring, List<Expr> operands, Site site) {
    if (predicate instanceof ConnectiveP<?> connective) {
      List<Condition> parts = new ArrayList<>();
      for (P<?> part : connective.getPredicates()) {
        parts.add(comparison(part, ring, operands, site));
      }
      return predicate instanceof AndP ? Junction.allOf(parts) : Junction.anyOf(parts);
    }
    Object named =
        predicate.getValue() instanceof Collection<?> names
            ? names.iterator().next()
            : predicate.getValue();
    if (predicate.getClass() != P.class || !(named instanceof String name)) {
      throw new StaysStock();
    }
    Expr operand =
        Applied.of(new Required(site.binding(name)), Children.turn(ring, operands.size()));
    operands.add(operand);
    @SuppressWarnings("unchecked") // TinkerPop hands any value to any predicate.
    PBiPredicate<Object, Object> relation =
        (PBiPredicate<Object, Object>) predicate.getBiPredicate();
    return new Related(operands.get(0), relation, operand);
  }
}
