package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Reaches;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Reaches}. A last hop is not taken: its edge to the target is looked for. */
final class ReachesRowTest implements RowTest {
  private final Plan plan;
  private final Scope scope;
  private final Evaluator targetOf;
  private final boolean pure;

  /** Null unless the plan ends in a hop to vertices. */
  private final @Nullable EdgeCounter lastHop;

  /** What comes before the last hop, if that is no more than a move. */
  private final @Nullable Evaluator startOf;

  private @Nullable Subquery beforeLastHop;
  private @Nullable Subquery whole;

  ReachesRowTest(Reaches node, Scope scope) {
    plan = node.plan();
    this.scope = scope;
    targetOf = scope.compile(node.target());
    pure = scope.metrics() == null && Trait.arePure(node.allTraits());
    List<Stage> stages = plan.stages();
    lastHop =
        pure
                && !stages.isEmpty()
                && stages.get(stages.size() - 1) instanceof Hop hop
                && hop.target() == ElementKind.VERTEX
            ? new EdgeCounter(hop, scope.execution())
            : null;
    startOf =
        lastHop != null && stages.size() == 2 && stages.get(0) instanceof Project move
            ? scope.forEachRow().compile(move.expr())
            : null;
    whole = pure ? null : new Subquery(plan, scope, Demand.FIRSTS);
  }

  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    Object target = scope.execution().identity(targetOf.evaluate(cell, value, path));
    if (lastHop == null || !(target instanceof ElementRef goal) || !Cells.isVertex(goal.cell())) {
      return comesTo(target, cell, value, path);
    }
    if (startOf != null) {
      return (startOf.evaluate(cell, value, path) instanceof ElementRef start
              && Cells.isVertex(start.cell()))
          ? lastHop.count(start.cell(), goal.cell()) > 0
          : comesTo(target, cell, value, path);
    }
    if (beforeLastHop == null) {
      Plan before = new Plan(plan.stages().subList(0, plan.stages().size() - 1));
      beforeLastHop = new Subquery(before, scope, Demand.FIRSTS);
    }
    Operator starts = beforeLastHop.from(cell, value, 1, path);
    for (Batch rows = starts.next(); rows != null; rows = starts.next()) {
      for (int row = 0; row < rows.size(); row++) {
        if (!Cells.isVertex(rows.cell(row))) {
          return comesTo(target, cell, value, path);
        }
        if (lastHop.count(rows.cell(row), goal.cell()) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean isPure() {
    return pure;
  }

  private boolean comesTo(
      @Nullable Object target, long cell, @Nullable Object value, @Nullable PathNode path) {
    if (whole == null) {
      whole = new Subquery(plan, scope, Demand.FIRSTS);
    }
    long targetCell = target instanceof ElementRef ref ? ref.cell() : Cells.VALUE;
    Operator results = whole.from(cell, value, 1, path);
    for (Batch rows = results.next(); rows != null; rows = results.next()) {
      for (int row = 0; row < rows.size(); row++) {
        if (rows.cell(row) == Cells.VALUE
            ? Objects.equals(scope.execution().identity(rows.value(row)), target)
            : rows.cell(row) == targetCell) {
          return true;
        }
      }
    }
    return false;
  }
}
