package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.OneBatchOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.loop.RouteTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.Tree;

/** Runs a {@link RouteTree}. */
final class RouteTreeOperator extends OneBatchOperator {
  private static final int BYTES_PER_NODE = 256;

  private final Operator input;
  private final Execution execution;
  private final Evaluator route;
  private final MemoryBudget.Reservation reservation;

  RouteTreeOperator(RouteTree stage, Operator input, Scope scope) {
    super(input);
    this.input = input;
    execution = scope.execution();
    route = scope.compile(stage.route());
    reservation = execution.budget().open();
  }

  @Override
  protected Batch make() {
    Tree<Object> tree = new Tree<>();
    IdentityHashMap<Route, Tree<Object>> below = new IdentityHashMap<>();
    for (RowReader rows = new RowReader(input); rows.advance(); ) {
      Object last = route.evaluate(rows.cell(), rows.value(), rows.path());
      graft((Route) Objects.requireNonNull(last), tree, below, execution);
      reservation.set((long) below.size() * BYTES_PER_NODE);
    }
    Batch out = new Batch();
    execution.addMoved(out, tree, 1, null);
    return out;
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
}
