package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.Variable;
import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Puts the whole stream in a variable, in place of what it held, and passes it on.
 *
 * @param shown how the response shows a row, if it shows this variable
 */
public record Save<S>(Variable<S> variable, S shape, @Nullable Expr shown)
    implements WholeStreamStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Expr.Evaluator evaluator = shown == null ? null : shown.compile(scope);
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Rows act(Rows all) {
        variable.clear();
        variable.append(shape, all);
        for (int row = 0; evaluator != null && row < all.size(); row++) {
          execution.poll();
          Object value = evaluator.evaluate(all.cell(row), all.value(row), all.trail(row));
          for (long copy = 0; copy < all.bulk(row); copy++) {
            variable.show(value);
          }
        }
        return all;
      }
    };
  }

  @Override
  public String toString() {
    return "save(" + variable + ")";
  }
}
