package io.tendrilgraph.process.exec.branch;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.Arrays;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Pick;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Router.Options}. */
final class OptionsPicker implements ArmPicker {
  private final Execution execution;
  private final Evaluator choice;
  private final List<Pick> picks;
  private final RowTest[] tests;
  private final boolean[] taken;

  OptionsPicker(Router.Options router, Scope scope) {
    execution = scope.execution();
    choice = scope.compile(router.choice());
    picks = router.picks();
    tests = new RowTest[router.tests().size()];
    Arrays.setAll(tests, i -> scope.compile(router.tests().get(i)));
    taken = new boolean[picks.size() + tests.length];
  }

  @Override
  public int pick(Batch rows, int row) {
    Object result = choice.evaluate(rows, row);
    Arrays.fill(taken, false);
    boolean matched;
    if (result == Expr.NOTHING) {
      matched = take(Pick.unproductive);
    } else {
      matched = result instanceof Pick pick ? take(pick) : takePassing(result);
    }
    if (!matched) {
      take(Pick.none);
    }
    take(Pick.any);
    return Router.SOME_ARMS;
  }

  private boolean take(Pick pick) {
    for (int arm = 0; arm < picks.size(); arm++) {
      taken[arm] |= picks.get(arm) == pick;
    }
    return picks.contains(pick);
  }

  private boolean takePassing(@Nullable Object result) {
    long cell = execution.cellOf(result);
    Object value = cell == Cells.VALUE ? result : null;
    PathNode path = execution.moved(null, cell, value);
    boolean any = false;
    for (int i = 0; i < tests.length; i++) {
      taken[picks.size() + i] = tests[i].test(cell, value, path);
      any |= taken[picks.size() + i];
    }
    return any;
  }

  @Override
  public boolean includes(int picked, int arm) {
    return taken[arm];
  }
}
