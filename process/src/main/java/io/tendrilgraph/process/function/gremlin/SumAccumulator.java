package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.NumberAccumulator;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.store.read.ValueVector;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.util.NumberHelper;
import org.jspecify.annotations.Nullable;

/** The state of {@code sum()} or {@code mean()}. */
final class SumAccumulator implements NumberAccumulator {
  private final boolean isMean;
  private final RunningSum total = new RunningSum();
  private boolean hasRows;
  private long count;

  SumAccumulator(boolean isMean) {
    this.isMean = isMean;
  }

  @Override
  public long add(@Nullable Object[] values, long bulk) {
    Object value = values[0];
    if (value instanceof Integer || value instanceof Long) {
      addWhole(
          ((Number) value).longValue(),
          value instanceof Integer ? ValueVector.INT : ValueVector.LONG,
          bulk);
    } else if (value instanceof Double number) {
      addDouble(number, bulk);
    } else {
      addBoxed((Number) value, bulk);
    }
    return 0;
  }

  @Override
  public void addNumber(ValueVector values, int index, long bulk) {
    if (values.isWhole(index)) {
      addWhole(values.longAt(index), values.type(index), bulk);
    } else {
      addDouble(values.doubleAt(index), bulk);
    }
  }

  private void addWhole(long number, byte type, long bulk) {
    boolean widens = isMean || bulk != (int) bulk;
    total.addWhole(Math.multiplyExact(number, bulk), widens ? ValueVector.LONG : type);
    counted(bulk);
  }

  private void addDouble(double number, long bulk) {
    if (Double.isNaN(number)) {
      addBoxed(number, bulk);
    } else {
      total.addDouble(number * (double) bulk);
      counted(bulk);
    }
  }

  private void addBoxed(@Nullable Number number, long bulk) {
    hasRows = true;
    if (number != null) {
      // A bulk widens the type of a mean, but not that of a sum.
      Number factor = isMean ? (Number) bulk : NumberHelper.coerceTo(bulk, number.getClass());
      total.add(NumberHelper.mul(number, factor));
      counted(bulk);
    }
  }

  private void counted(long rows) {
    hasRows = true;
    count = Bulks.add(count, rows);
  }

  @Override
  public void merge(Accumulator later) {
    SumAccumulator other = (SumAccumulator) later;
    if (other.hasRows) {
      total.add(other.total.sum());
      counted(other.count);
    }
  }

  @Override
  public List<?> results() {
    if (!hasRows) {
      return List.of();
    }
    Number sum = total.sum();
    return Collections.singletonList(
        isMean && sum != null ? NumberHelper.div(sum, Bulks.checked(count), true) : sum);
  }
}
