package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.value.HeapSize;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.jspecify.annotations.Nullable;

/**
 * {@code fold(seed, operator)}. If the seed is a collection, the operator is given a list of each
 * row's copies. Otherwise it is given each row's value once, whatever its bulk.
 */
public record SeededFold(@Nullable Object seed, Operator operator) implements AggregateFunction {
  @Override
  public Accumulator begin() {
    return new State();
  }

  @Override
  public boolean isOrdered() {
    return true;
  }

  @Override
  public String toString() {
    return "fold(" + seed + "," + operator + ")";
  }

  private final class State implements Accumulator {
    private @Nullable Object result = seed;

    /** The last row, which is folded in only once the budget has allowed for its copies. */
    private @Nullable Object pending;

    private long pendingBulk;

    @Override
    public long add(@Nullable Object[] values, long bulk) {
      foldPending();
      pending = values[0];
      pendingBulk = bulk;
      long copies = seed instanceof Collection ? Math.min(bulk, Integer.MAX_VALUE) : 1;
      return seed instanceof Collection || seed instanceof Map
          ? copies * Long.BYTES + HeapSize.of(pending)
          : 0;
    }

    private void foldPending() {
      if (pendingBulk > 0) {
        Object operand =
            seed instanceof Collection
                ? new ArrayList<>(Collections.nCopies(Math.toIntExact(pendingBulk), pending))
                : pending;
        pendingBulk = 0;
        result = operator.apply(result, operand);
      }
    }

    @Override
    public void merge(Accumulator later) {
      throw new UnsupportedOperationException(
          "Each part of " + SeededFold.this + " has the seed in it");
    }

    @Override
    public List<?> results() {
      foldPending();
      return Collections.singletonList(result);
    }
  }
}
