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

  /** For each type of a column that is held in a long. */
  private final @Nullable Long2IntOpenHashMap[] byType =
      new Long2IntOpenHashMap[Column.ELEMENT + 1];

  private @Nullable Map<@Nullable Object, Integer> objects;

  /** Neighbouring rows often share one key object, and then need no lookup. */
  private @Nullable Object lastKey;

  private int lastNumber = NONE;

  /** The number of a key in a column. A new key takes {@code unused}. */
  int numberOf(Column keys, int index, int unused, Execution execution) {
    return keys.isWhole(index) || keys.type(index) == Column.ELEMENT
        ? numberOfBits(keys.type(index), keys.longAt(index), unused)
        : numberOfObject(keys.get(index), unused, execution);
  }

  private int numberOfObject(@Nullable Object key, int unused, Execution execution) {
    if (key == lastKey && lastNumber != NONE) {
      return lastNumber;
    }
    if (execution.identity(key) instanceof ElementRef ref) {
      return numberOfBits(Column.ELEMENT, ref.cell(), unused);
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

  private int numberOfBits(byte type, long key, int unused) {
    Long2IntOpenHashMap numbers = byType[type];
    if (numbers == null) {
      numbers = new Long2IntOpenHashMap(FEW, 0.5f);
      numbers.defaultReturnValue(NONE);
      byType[type] = numbers;
    }
    int known = numbers.get(key);
    if (known != NONE) {
      return known;
    }
    numbers.put(key, unused);
    return unused;
  }
}
