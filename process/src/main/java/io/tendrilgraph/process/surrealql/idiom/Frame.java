package io.tendrilgraph.process.surrealql.idiom;

import io.tendrilgraph.process.engine.Interruption;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.HeapSize;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.surrealql.value.Data;
import io.tendrilgraph.process.surrealql.value.Records;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The row that an {@link Idiom} is being evaluated for. */
public final class Frame {
  final Scope scope;
  final Records records;
  private long cell;
  private @Nullable Object value;
  private @Nullable Trail trail;

  Frame(Scope scope) {
    this.scope = scope;
    records = new Records(scope.execution());
  }

  void enter(long newCell, @Nullable Object newValue, @Nullable Trail newTrail) {
    cell = newCell;
    value = newValue;
    trail = newTrail;
  }

  @Nullable Trail trail() {
    return trail;
  }

  @Nullable Object evaluate(Expr.Evaluator evaluator) {
    return evaluate(evaluator, trail);
  }

  @Nullable Object evaluate(Expr.Evaluator evaluator, @Nullable Trail bound) {
    return evaluator.evaluate(cell, value, bound);
  }

  /** Evaluates with another value as the current row. */
  @Nullable Object evaluateOn(Expr.Evaluator evaluator, @Nullable Object row) {
    return records.evaluateOn(evaluator, row, trail);
  }

  /** Something for each item, charged to the query's budget as it is made. */
  List<@Nullable Object> map(List<?> items, Data.Change change) {
    MemoryBudget.Holding holding = scope.execution().budget().open();
    List<@Nullable Object> results = new ArrayList<>(items.size());
    long bytes = 0;
    for (Object item : items) {
      Interruption.poll();
      Object result = change.of(item);
      results.add(result);
      bytes += HeapSize.asItem(result);
      holding.set(bytes);
    }
    holding.set(0);
    return results;
  }
}
