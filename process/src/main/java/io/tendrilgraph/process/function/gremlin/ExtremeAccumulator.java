package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.NumberAccumulator;
import io.tendrilgraph.store.read.ValueVector;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.util.NumberHelper;
import org.jspecify.annotations.Nullable;

/** The state of {@code min()} or {@code max()}. A number has the widest type among those seen. */
final class ExtremeAccumulator extends UnboxedNumber implements NumberAccumulator {
  private final boolean isMax;
  private boolean hasRows;

  ExtremeAccumulator(boolean isMax) {
    this.isMax = isMax;
  }

  /** As {@link NumberHelper}, which takes long to find that two numbers have one type. */
  static @Nullable Comparable<?> pick(
      boolean isMax, @Nullable Comparable<?> a, @Nullable Comparable<?> b) {
    if (a instanceof Integer x && b instanceof Integer y) {
      return (isMax ? x >= y : x <= y) ? x : y;
    }
    if (a instanceof Long x && b instanceof Long y) {
      return (isMax ? x >= y : x <= y) ? x : y;
    }
    if (a instanceof Double x && b instanceof Double y && !x.isNaN() && !y.isNaN()) {
      return (isMax ? x >= y : x <= y) ? x : y;
    }
    return isMax ? NumberHelper.max(a, b) : NumberHelper.min(a, b);
  }

  @Override
  public long add(@Nullable Object[] values, long bulk) {
    addBoxed(values[0]);
    return 0;
  }

  @Override
  public void addNumber(ValueVector values, int index, long bulk) {
    if (isWhole() && values.isWhole(index)) {
      long number = values.longAt(index);
      whole = isMax ? Math.max(whole, number) : Math.min(whole, number);
      if (values.type(index) == ValueVector.LONG) {
        type = ValueVector.LONG;
      }
      return;
    }
    double number = values.asDouble(index);
    if (type != ValueVector.DOUBLE || Double.isNaN(number)) {
      addBoxed(values.get(index));
    } else if (isMax ? number > real : number < real) {
      real = number;
    }
  }

  private void addBoxed(@Nullable Object value) {
    set(pick(isMax, (Comparable<?>) get(), (Comparable<?>) value));
    hasRows = true;
  }

  @Override
  public void merge(Accumulator later) {
    later.results().forEach(this::addBoxed);
  }

  @Override
  public List<?> results() {
    return hasRows ? Collections.singletonList(get()) : List.of();
  }
}
