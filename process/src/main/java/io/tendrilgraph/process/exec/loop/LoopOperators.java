package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.loop.RoutePart;
import io.tendrilgraph.process.plan.loop.RouteSlot;
import io.tendrilgraph.process.plan.loop.RouteTree;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.ShortestPath;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.plan.loop.WalkOptions;
import io.tendrilgraph.process.value.PathNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens loops, walks and shortest paths. */
public final class LoopOperators {
  private LoopOperators() {}

  public static void register(OperatorTable table) {
    table.stage(Loop.class, LoopOperators::loop);
    table.stage(Walk.class, LoopOperators::walk);
    table.stage(ShortestPath.class, ShortestPathOperator::new);
    table.stage(
        RouteTree.class, (tree, input, scope, demand) -> new RouteTreeOperator(tree, input, scope));
    table.expr(RoutePart.class, RoutePartEvaluator::new);
  }

  private static Operator loop(Loop loop, Operator input, Scope scope, Demand demand) {
    WalkOptions options = loop.options();
    return options == null || options.order() == SearchOrder.BREADTH_FIRST
        ? new LoopOperator(loop, input, scope, demand)
        : new AgendaLoopOperator(loop, options, input, scope, demand);
  }

  /** A walk is a loop, whose rows carry routes only if something reads or checks them. */
  private static Operator walk(Walk walk, Operator input, Scope scope, Demand demand) {

    if (!walk.isRouted()) {
      return loop(walk.loop(walk.steps().plain(), demand), input, scope, demand);
    }
    RouteSlot route = walk.route();
    RouteStep step = new RouteStep(walk, new PathGuard(walk, scope.execution()));
    Plan body = walk.steps() instanceof Steps.Edges along ? along.after(step) : Plan.of(step);
    Operator starts =
        changingPaths(
            input,
            scope,
            (rows, row) ->
                Route.startingAt(rows.cell(row), rows.value(row)).bindTo(route, rows.path(row)));
    Operator ends = loop(walk.loop(body, demand), starts, scope, demand);
    return route.isRead()
        ? ends
        : changingPaths(
            ends, scope, (rows, row) -> Objects.requireNonNull(rows.path(row)).previous());
  }

  private interface NewPath {
    @Nullable PathNode of(Batch rows, int row);
  }

  private static Operator changingPaths(Operator input, Scope scope, NewPath newPath) {
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      protected void change(Batch rows) {
        for (int row = 0; row < rows.size(); row++) {
          rows.setPath(row, newPath.of(rows, row));
        }
      }
    };
  }
}
