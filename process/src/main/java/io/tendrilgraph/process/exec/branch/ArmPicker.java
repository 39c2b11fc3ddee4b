package io.tendrilgraph.process.exec.branch;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.value.ValueTest;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Pick;
import org.jspecify.annotations.Nullable;

/** A running {@link Router}. */
@FunctionalInterface
interface ArmPicker {
  /**
   * An arm's number, {@link Router#EVERY_ARM}, {@link Router#SOME_ARMS} or {@link Router#NO_ARM}.
   */
  int pick(Batch rows, int row);

  /** Whether an arm is among those that {@link #pick} has just returned. */
  default boolean includes(int picked, int arm) {
    return picked == arm || picked == Router.EVERY_ARM;
  }

  /** Shows a batch whose rows will all be picked for. Either every batch is shown, or none. */
  default void expect(Batch rows) {}

  /** Adds each row of a batch to the rows of its arms. */
  default void deal(Batch rows, RowTable[] arms) {
    expect(rows);
    for (int row = 0; row < rows.size(); row++) {
      int picked = pick(rows, row);
      for (int arm = 0; arm < arms.length; arm++) {
        if (includes(picked, arm)) {
          arms[arm].rows().add(rows, row);
        }
      }
    }
  }

  static ArmPicker of(Router router, Scope scope) {
    if (router instanceof Router.Union) {
      return (rows, row) -> Router.EVERY_ARM;
    }
    if (router instanceof Router.IfElse ifElse) {
      return byCondition(ifElse, scope);
    }
    if (router instanceof Router.Switch cases) {
      return byValue(cases, scope);
    }
    if (router instanceof Router.Options options) {
      return new OptionsPicker(options, scope);
    }
    throw new IllegalStateException("No picker is known for " + router.getClass().getName());
  }

  private static ArmPicker byCondition(Router.IfElse router, Scope scope) {
    RowTest test = scope.compile(router.condition());
    return new ArmPicker() {
      private boolean[] passed = {};
      private int tested;

      @Override
      public void expect(Batch rows) {
        passed = BooleanArrays.grow(passed, rows.size(), 0);
        test.testAll(rows, passed);
        tested = rows.size();
      }

      @Override
      public void deal(Batch rows, RowTable[] arms) {
        expect(rows);
        if (router.thenArm() >= 0) {
          arms[router.thenArm()].rows().addMarked(rows, passed, true);
        }
        if (router.elseArm() >= 0) {
          arms[router.elseArm()].rows().addMarked(rows, passed, false);
        }
      }

      @Override
      public int pick(Batch rows, int row) {
        return (row < tested ? passed[row] : test.test(rows, row))
            ? router.thenArm()
            : router.elseArm();
      }
    };
  }

  private static ArmPicker byValue(Router.Switch router, Scope scope) {
    Evaluator evaluator = scope.compile(router.choice());
    List<Predicate<@Nullable Object>> predicates =
        router.tests().stream().map(ValueTest::compile).toList();
    return (rows, row) -> {
      Object result = evaluator.evaluate(rows.cell(row), rows.value(row), rows.path(row));
      if (result == Expr.NOTHING || result == Pick.unproductive) {
        return router.unproductiveArm();
      }
      Object chosen = scope.execution().object(result);
      for (int i = 0; i < predicates.size() && !(chosen instanceof Pick); i++) {
        if (predicates.get(i).test(chosen)) {
          return router.arms().get(i);
        }
      }
      return router.unmatchedArm();
    };
  }
}
