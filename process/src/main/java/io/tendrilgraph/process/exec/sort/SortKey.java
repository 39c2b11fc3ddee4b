package io.tendrilgraph.process.exec.sort;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.ValueOrder;
import java.util.Comparator;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.jspecify.annotations.Nullable;

/** One key of a sort: its results for the incoming rows, and its values for the rows kept. */
final class SortKey {
  private final Execution execution;
  private final BatchResults results;
  private final Comparator<@Nullable Object> order;

  /** 1 or -1 if the order is known to sort numbers up or down, and otherwise 0. */
  private final int sign;

  private Column kept = new Column();

  /** Where the key of the incoming row is in the column of results. */
  private int incoming;

  SortKey(BatchResults results, Comparator<@Nullable Object> order, Execution execution) {
    this.execution = execution;
    this.results = results;
    this.order = order;
    sign = signOf(order);
  }

  private static int signOf(Comparator<@Nullable Object> order) {
    if (order instanceof ValueOrder byRules) {
      return byRules.descending() ? -1 : 1;
    }
    if (order == Order.asc || order == Ordering.ASCENDING) {
      return 1;
    }
    return order == Order.desc || order == Ordering.DESCENDING ? -1 : 0;
  }

  /** {@code mostRows} says whether the key will be read for most of the batch's rows. */
  void startBatch(boolean mostRows) {
    if (mostRows) {
      results.startBatch();
    } else {
      results.startSparseBatch();
    }
  }

  /** Makes a row the incoming one, and returns whether it has this key. */
  boolean read(Batch rows, int row) {
    incoming = results.indexOf(rows, row);
    Column column = results.column();
    if (column.type(incoming) == Column.ELEMENT) {
      column.setObject(incoming, execution.element(column.cellAt(incoming)));
    }
    return column.type(incoming) != Column.ABSENT;
  }

  /** Raises a ClassCastException unless the key of the incoming row is Comparable or null. */
  void requireComparable() {
    Column column = results.column();
    if (column.type(incoming) == Column.OBJECT) {
      Comparable<?> unused = (Comparable<?>) column.objectAt(incoming);
    }
  }

  /** Keeps the key of the incoming row, and returns the bytes that it holds beyond a fixed size. */
  long keep(int index) {
    kept.reserve(index + 1);
    kept.copy(index, results.column(), incoming);
    return kept.type(index) == Column.OBJECT ? HeapSize.beyondFixed(kept.objectAt(index)) : 0;
  }

  /** Keeps only the keys at the first {@code count} of some indexes, in that order. */
  void retain(int[] indexes, int count) {
    Column old = kept;
    kept = new Column();
    kept.reserve(2 * count);
    for (int i = 0; i < count; i++) {
      kept.copy(i, old, indexes[i]);
    }
  }

  int compareIncoming(int index) {
    return compare(results.column(), incoming, index);
  }

  int compareKept(int first, int second) {
    return compare(kept, first, second);
  }

  private int compare(Column column, int row, int index) {
    if (sign != 0 && column.isWhole(row) && kept.isWhole(index)) {
      return sign * Long.compare(column.longAt(row), kept.longAt(index));
    }
    if (sign != 0 && column.type(row) == Column.DOUBLE && kept.type(index) == Column.DOUBLE) {
      double a = column.doubleAt(row);
      double b = kept.doubleAt(index);
      // Orders differ on NaN and on the two zeros.
      if (a < b || a > b || (a == b && a != 0)) {
        return sign * Double.compare(a, b);
      }
    }
    Object a = column.get(row);
    Object b = kept.get(index);
    // Gremlin's comparator takes long to find that strings have their natural order.
    if (order instanceof Order && a instanceof String x && b instanceof String y) {
      return sign * x.compareTo(y);
    }
    return order.compare(a, b);
  }
}
