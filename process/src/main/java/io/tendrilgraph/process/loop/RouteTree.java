package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.stage.OneBatchOperator;
import io.tendrilgraph.process.stage.WholeStreamStage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.Tree;

/** The reduction of a walk's routes to one Gremlin tree of their vertices. */
public record RouteTree(RouteSlot route) implements WholeStreamStage {
  private static final int BYTES_PER_NODE = 256;

  public RouteTree {
    route.whole();
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Expr.Evaluator routeOf = route.whole().compile(scope);
    MemoryBudget.Holding holding = execution.budget().open();
    return new OneBatchOperator(input) {
      @Override
      protected Rows make() {
        Tree<Object> tree = new Tree<>();
        IdentityHashMap<Route, Tree<Object>> below = new IdentityHashMap<>();
        for (RowReader rows = new RowReader(input); rows.advance(); ) {
          Object last = routeOf.evaluate(rows.cell(), rows.value(), rows.trail());
          graft((Route) Objects.requireNonNull(last), tree, below, execution);
          holding.set((long) below.size() * BYTES_PER_NODE);
        }
        Rows out = new Rows();
        execution.addMoved(out, tree, 1, null);
        return out;
      }
    };
  }

  /** Adds only the steps that no earlier route has, so that a long chain takes linear time. */
  private static void graft(
      Route last,
      Tree<Object> tree,
      IdentityHashMap<Route, Tree<Object>> below,
      Execution execution) {
    Deque<Route> unseen = new ArrayDeque<>();
    Route step = last;
    for (; step != null && !below.containsKey(step); step = step.previous) {
      unseen.push(step);
    }
    Tree<Object> parent = below.getOrDefault(step, tree);
    for (Route next : unseen) {
      parent = parent.computeIfAbsent(execution.object(next.cell, next.value), key -> new Tree<>());
      below.put(next, parent);
    }
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return Demand.BAG;
  }

  @Override
  public String toString() {
    return "tree";
  }
}
