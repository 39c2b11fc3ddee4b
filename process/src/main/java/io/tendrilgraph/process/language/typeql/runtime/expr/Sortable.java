package io.tendrilgraph.process.language.typeql.runtime.expr;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.Ordering;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Passes the stream on, and fails unless each key's values are all of one kind that has an order.
 */
public record Sortable(List<Key> keys) implements CustomStage {
  /** A key, and where it is written. */
  public record Key(Expr expr, Position at) implements Serializable {}

  /** An order in which null, for a missing value, is last in both directions. */
  public record MissingLast(Ordering order) implements Comparator<@Nullable Object>, Serializable {
    @Override
    public int compare(@Nullable Object a, @Nullable Object b) {
      return a == null || b == null ? Boolean.compare(a == null, b == null) : order.compare(a, b);
    }

    @Override
    public String toString() {
      return order.toString();
    }
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Evaluator[] evaluators = scope.compileAll(children());
    @Nullable Object[] firsts = new Object[evaluators.length];
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      protected void change(Batch rows) {
        for (int row = 0; row < rows.size(); row++) {
          for (int i = 0; i < firsts.length; i++) {
            Object value =
                Things.valueOf(
                    evaluators[i].evaluate(rows.cell(row), rows.value(row), rows.path(row)));
            if (!Things.isMissing(value)) {
              firsts[i] = firsts[i] == null ? value : firsts[i];
              if (!Things.areOrdered(firsts[i], value)) {
                throw refusal(keys.get(i), firsts[i], scope.execution().object(value));
              }
            }
          }
        }
      }

      @Override
      public void reset() {
        Arrays.fill(firsts, null);
        super.reset();
      }
    };
  }

  private static QueryException refusal(Key key, @Nullable Object first, @Nullable Object value) {
    String both = Things.areOrdered(value, value) ? "both " + Things.describe(first) + " and " : "";
    return key.at.invalid(
        "Cannot sort by " + key.expr + ", which holds " + both + Things.describe(value));
  }

  @Override
  public List<Expr> children() {
    return keys.stream().map(Key::expr).toList();
  }

  @Override
  public String toString() {
    return "sortable" + children();
  }
}
