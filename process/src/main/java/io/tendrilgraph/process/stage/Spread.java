package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.SingleRows;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.structure.RefElement;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves each row to every item of an expression's list. A row with no list passes on as it is. */
public record Spread(Expr list) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Expr.Evaluator evaluator = list.compile(scope);
    return new ExpandingOperator(
        SingleRows.guarding(list, input, demand), scope.execution(), demand) {
      private @Nullable Iterator<?> items;

      @Override
      protected void begin() {
        items =
            evaluator.evaluate(input.cell(), input.value(), input.trail())
                    instanceof Collection<?> all
                ? all.iterator()
                : null;
      }

      @Override
      protected boolean expand(Rows out) {
        if (items == null) {
          out.add(input.rows(), input.row());
          return false;
        }
        if (items.hasNext()) {
          Object item = items.next();
          boolean deleted = item instanceof RefElement && execution.cellOf(item) == Cells.VALUE;
          if (!deleted) {
            execution.addMoved(out, item, input.bulk(), input.trail());
          }
        }
        return items.hasNext();
      }
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(list);
  }

  @Override
  public String toString() {
    return "spread(" + list + ")";
  }
}
