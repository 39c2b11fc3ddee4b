package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.ValueTest;
import io.tendrilgraph.process.row.RowTable;
import io.tendrilgraph.process.row.Rows;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Pick;
import org.jspecify.annotations.Nullable;

/** Picks the arm of a {@link Branch} that a row takes. */
public interface Router extends PlanNode {
  int EVERY_ARM = -1;
  int NO_ARM = -2;

  Picker compile(Scope scope);

  /** A running router. */
  @FunctionalInterface
  interface Picker {
    /** An arm's number, {@link #EVERY_ARM} or {@link #NO_ARM}. */
    int pick(Rows rows, int row);

    /** Shows a batch whose rows will all be picked for. Either every batch is shown, or none. */
    default void expect(Rows rows) {}

    /** Adds each row of a batch to the rows of its arms. */
    default void deal(Rows rows, RowTable[] arms) {
      expect(rows);
      for (int row = 0; row < rows.size(); row++) {
        int picked = pick(rows, row);
        for (int arm = 0; arm < arms.length; arm++) {
          if (picked == arm || picked == EVERY_ARM) {
            arms[arm].rows().add(rows, row);
          }
        }
      }
    }
  }

  /** Sends every row down every arm. */
  enum Union implements Router {
    INSTANCE;

    @Override
    public Picker compile(Scope scope) {
      return (rows, row) -> EVERY_ARM;
    }

    @Override
    public String toString() {
      return "union";
    }
  }

  /** Picks one arm when a condition holds, and another when it does not. */
  record IfElse(Condition condition, int thenArm, int elseArm) implements Router {
    @Override
    public Picker compile(Scope scope) {
      Condition.RowTest test = condition.compile(scope);
      return new Picker() {
        private boolean[] passed = {};
        private int tested;

        @Override
        public void expect(Rows rows) {
          passed = BooleanArrays.grow(passed, rows.size(), 0);
          test.testAll(rows, passed);
          tested = rows.size();
        }

        @Override
        public void deal(Rows rows, RowTable[] arms) {
          expect(rows);
          if (thenArm >= 0) {
            arms[thenArm].rows().addMarked(rows, passed, true);
          }
          if (elseArm >= 0) {
            arms[elseArm].rows().addMarked(rows, passed, false);
          }
        }

        @Override
        public int pick(Rows rows, int row) {
          return (row < tested ? passed[row] : test.test(rows, row)) ? thenArm : elseArm;
        }
      };
    }

    @Override
    public List<Condition> parts() {
      return List.of(condition);
    }

    @Override
    public String toString() {
      return "choose(" + condition + "?" + thenArm + ":" + elseArm + ")";
    }
  }

  /** Picks the arm of the first test that an expression's result passes. */
  record Switch(
      Expr choice, List<ValueTest> tests, List<Integer> arms, int unmatchedArm, int unproductiveArm)
      implements Router {
    @Override
    public Picker compile(Scope scope) {
      Expr.Evaluator evaluator = choice.compile(scope);
      List<Predicate<@Nullable Object>> predicates =
          tests.stream().map(ValueTest::compile).toList();
      return (rows, row) -> {
        Object result = evaluator.evaluate(rows.cell(row), rows.value(row), rows.trail(row));
        if (result == Expr.NOTHING || result == Pick.unproductive) {
          return unproductiveArm;
        }
        Object chosen = scope.execution().object(result);
        for (int i = 0; i < predicates.size() && !(chosen instanceof Pick); i++) {
          if (predicates.get(i).test(chosen)) {
            return arms.get(i);
          }
        }
        return unmatchedArm;
      };
    }

    @Override
    public List<Expr> parts() {
      return List.of(choice);
    }

    @Override
    public String toString() {
      return "choose("
          + choice
          + tests
          + "?"
          + arms
          + ":"
          + unmatchedArm
          + ":"
          + unproductiveArm
          + ")";
    }
  }
}
