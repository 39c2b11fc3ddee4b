package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.RowsOf;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes conditions and expressions of nested plans, running no plan where none is needed. */
public final class Subqueries {
  private Subqueries() {}

  /** Whether the plan gives any row. */
  public static Condition exists(Plan plan) {
    List<Condition> conditions = new ArrayList<>();
    for (Stage stage : plan.stages()) {
      if (!(stage instanceof Filter filter)) {
        return existsAfterMoves(plan);
      }
      conditions.add(filter.condition());
    }
    return Junction.allOf(conditions);
  }

  private static Condition existsAfterMoves(Plan plan) {
    List<Stage> stages = plan.stages();
    int last = stages.size() - 1;
    if (stages.get(last) instanceof Filter filter
        && filter.condition() instanceof ValueMatches is
        && is.expr() == Current.INSTANCE) {
      Expr tested = composed(stages.subList(0, last));
      return tested == null ? new Exists(plan) : new ValueMatches(tested, is.test());
    }
    Expr result = composed(stages);
    return result == null ? new Exists(plan) : new HasResult(result);
  }

  /** The first row that the plan gives. */
  public static Expr first(Plan plan) {
    Expr result = composed(plan.stages());
    return result == null ? new FirstResult(plan) : result;
  }

  /**
   * The one expression that does what some stages do to a row's value, or null if there is none.
   */
  private static @Nullable Expr composed(List<Stage> stages) {
    Expr result = Current.INSTANCE;
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      if (stage instanceof Project move && (i == 0 || !move.has(Trait.READS_PATH))) {
        result = i == 0 ? move.expr() : Compose.of(result, move.expr());
      } else if (!(stage instanceof RetainLabels)) {
        return null;
      }
    }
    return result;
  }

  /** All the rows that the plan gives, in order, as a list. */
  public static Expr all(Plan plan) {
    return new RowsOf(plan, Current.INSTANCE);
  }

  /** How many rows the plan gives, as a Long. */
  public static Expr count(Plan plan) {
    List<Stage> stages = new ArrayList<>(plan.stages());
    stages.add(Count.INSTANCE);
    return new FirstResult(new Plan(stages));
  }
}
