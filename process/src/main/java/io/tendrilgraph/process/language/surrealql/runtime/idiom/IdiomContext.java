package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The row that an {@link Idiom} is being evaluated for, shared by its compiled parts. */
public final class IdiomContext {
  final Scope scope;
  final Records records;
  private long cell;
  private @Nullable Object value;
  private @Nullable PathNode path;

  IdiomContext(Scope scope) {
    this.scope = scope;
    records = new Records(scope.execution());
  }

  void enter(long newCell, @Nullable Object newValue, @Nullable PathNode newTrail) {
    cell = newCell;
    value = newValue;
    path = newTrail;
  }

  @Nullable PathNode path() {
    return path;
  }

  @Nullable Object evaluate(Evaluator evaluator) {
    return evaluate(evaluator, path);
  }

  @Nullable Object evaluate(Evaluator evaluator, @Nullable PathNode bound) {
    return evaluator.evaluate(cell, value, bound);
  }

  /** Evaluates with another value as the current row. */
  @Nullable Object evaluateOn(Evaluator evaluator, @Nullable Object row) {
    return evaluateOn(records, evaluator, row, path);
  }

  /** Evaluates with a value as the current row. A record id is replaced by its record. */
  public static @Nullable Object evaluateOn(
      Records records, Evaluator evaluator, @Nullable Object row, @Nullable PathNode path) {
    long cell = records.find(row);
    return evaluator.evaluate(cell, cell == Records.MISSING ? row : null, path);
  }

  /** Maps the items, charging each result to the query's budget. */
  List<@Nullable Object> map(List<?> items, Data.Change change) {
    MemoryBudget.Reservation reservation = scope.execution().budget().open();
    List<@Nullable Object> results = new ArrayList<>(items.size());
    long bytes = 0;
    for (Object item : items) {
      Interruption.poll();
      Object result = change.of(item);
      results.add(result);
      bytes += HeapSize.asItem(result);
      reservation.set(bytes);
    }
    reservation.set(0);
    return results;
  }
}
