package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.row.HeapSize;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reduction to one list, of each row's one value. */
public enum Fold implements Reduce.Reduction {
  INSTANCE;

  @Override
  public Reduce.Accumulator begin() {
    List<@Nullable Object> items = new ArrayList<>();
    return new Reduce.Accumulator() {
      @Override
      public long add(@Nullable Object[] values, long bulk) {
        items.addAll(Collections.nCopies(Math.toIntExact(bulk), values[0]));
        return bulk * HeapSize.of(values[0]);
      }

      @Override
      public List<?> results() {
        return List.of(items);
      }
    };
  }

  @Override
  public boolean isOrdered() {
    return true;
  }

  @Override
  public String toString() {
    return "fold";
  }
}
