package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.value.ElementRef;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the distinct keys of one map, by Java's equality, without boxing whole numbers. */
final class KeyTable {
  private static final int FEW = 8;
  private static final int NONE = -1;

  private @Nullable Long2IntOpenHashMap ints;
  private @Nullable Long2IntOpenHashMap longs;
  private @Nullable Long2IntOpenHashMap elements;
  private @Nullable Map<@Nullable Object, Integer> objects;

  /** Neighbouring rows often share one key object, and then need no lookup. */
  private @Nullable Object lastKey;

  private int lastNumber = NONE;

  /** The number of a key in a column. A new key takes {@code unused}. */
  int numberOf(Column keys, int index, int unused, Execution execution) {
    return switch (keys.type(index)) {
      case Column.INT -> numberOf(ints = orNew(ints), keys.longAt(index), unused);
      case Column.LONG -> numberOf(longs = orNew(longs), keys.longAt(index), unused);
      case Column.ELEMENT -> numberOf(elements = orNew(elements), keys.cellAt(index), unused);
      default -> numberOf(keys.get(index), unused, execution);
    };
  }

  private int numberOf(@Nullable Object key, int unused, Execution execution) {
    if (key == lastKey && lastNumber != NONE) {
      return lastNumber;
    }
    if (execution.identity(key) instanceof ElementRef ref) {
      return numberOf(elements = orNew(elements), ref.cell(), unused);
    }
    if (objects == null) {
      objects = new HashMap<>();
    }
    Integer known = objects.get(key);
    if (known == null) {
      objects.put(key, unused);
    }
    lastKey = key;
    lastNumber = known == null ? unused : known;
    return lastNumber;
  }

  private static int numberOf(Long2IntOpenHashMap numbers, long key, int unused) {
    int known = numbers.get(key);
    if (known != NONE) {
      return known;
    }
    numbers.put(key, unused);
    return unused;
  }

  private static Long2IntOpenHashMap orNew(@Nullable Long2IntOpenHashMap numbers) {
    if (numbers != null) {
      return numbers;
    }
    Long2IntOpenHashMap made = new Long2IntOpenHashMap(FEW, 0.5f);
    made.defaultReturnValue(NONE);
    return made;
  }
}
