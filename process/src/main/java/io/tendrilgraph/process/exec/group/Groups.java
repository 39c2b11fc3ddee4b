package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.stage.GroupMap;
import io.tendrilgraph.process.value.HeapSize;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The running state of a {@link GroupMap}: it numbers the groups, and hands each batch to their
 * values. Inside another group it fills many maps at once, one for each outer group.
 */
public final class Groups {
  private static final int BYTES_PER_GROUP = 128;
  private static final int LARGEST_BATCH = 1024;

  private final Execution execution;
  private final BatchResults keyOfRow;
  private final GroupValues values;
  private final MemoryBudget.Reservation reservation;
  private final ByGroup<KeyTable> tables = new ByGroup<>();

  // By group.
  private final List<@Nullable Object> keys = new ArrayList<>();
  private final IntArrayList owners = new IntArrayList();

  /** By owner. Until a map is finished, its values are the numbers of its groups. */
  private final ByGroup<Map<@Nullable Object, @Nullable Object>> maps = new ByGroup<>();

  private boolean numbered;
  private int[] groups = {};
  private @Nullable Batch slice;
  private @Nullable Batch keyed;
  private long bytes;

  public Groups(GroupMap stage, Scope scope) {
    execution = scope.execution();
    keyOfRow = new BatchResults(scope.compile(stage.key()));
    values = GroupValues.of(stage.value(), scope);
    reservation = execution.budget().open();
  }

  /** Takes in rows, and leaves them unchanged. */
  public void add(Batch rows) {
    if (rows.size() <= LARGEST_BATCH) {
      add(rows, null);
      return;
    }
    if (slice == null) {
      slice = new Batch();
    }
    for (int start = 0; start < rows.size(); start += LARGEST_BATCH) {
      add(rows.slice(start, Math.min(rows.size(), start + LARGEST_BATCH), slice), null);
    }
  }

  /** Takes in rows, each for the map that {@code ownerOfRow} numbers, or all for the first. */
  void add(Batch rows, int @Nullable [] ownerOfRow) {
    execution.poll();
    groups = IntArrays.grow(groups, rows.size(), 0);
    keyOfRow.startBatch();
    Column column = keyOfRow.column();
    boolean allKeyed = true;
    KeyTable table = null;
    for (int row = 0; row < rows.size(); row++) {
      int index = keyOfRow.indexOf(rows, row);
      if (column.type(index) == Column.ABSENT) {
        groups[row] = -1;
        allKeyed = false;
        continue;
      }
      int owner = ownerOfRow == null ? 0 : ownerOfRow[row];
      if (table == null || ownerOfRow != null) {
        table = tables.getOrMake(owner, KeyTable::new);
      }
      groups[row] = table.numberOf(column, index, keys.size(), execution);
      if (groups[row] == keys.size()) {
        Object key = execution.object(column.get(index));
        keys.add(key);
        owners.add(owner);
        bytes += BYTES_PER_GROUP + HeapSize.beyondFixed(key);
      }
    }
    reservation.set(bytes);
    values.add(allKeyed ? rows : withKeys(rows), groups);
  }

  private Batch withKeys(Batch rows) {
    if (keyed == null) {
      keyed = new Batch();
    }
    keyed.clear();
    for (int row = 0; row < rows.size(); row++) {
      if (groups[row] >= 0) {
        groups[keyed.size()] = groups[row];
        keyed.add(rows, row);
      }
    }
    return keyed;
  }

  /** The map of the rows so far. Clear the groups before adding more. */
  public Map<@Nullable Object, @Nullable Object> toMap() {
    return toMap(0);
  }

  /** As {@link #toMap()}, with the keys in the order in which they came. */
  public Map<@Nullable Object, @Nullable Object> toOrderedMap() {
    maps.getOrMake(0, LinkedHashMap::new);
    return toMap(0);
  }

  /**
   * One owner's map, to be asked for once. It is filled and finished in the orders of TinkerPop's,
   * so it iterates alike, and a seeded sample draws alike.
   */
  Map<@Nullable Object, @Nullable Object> toMap(int owner) {
    if (!numbered) {
      numbered = true;
      IntArrayList kept = values.kept();
      for (int i = 0; i < kept.size(); i++) {
        int group = kept.getInt(i);
        maps.getOrMake(owners.getInt(group), HashMap::new).put(keys.get(group), group);
      }
    }
    Map<@Nullable Object, @Nullable Object> map = maps.getOrMake(owner, HashMap::new);
    for (Map.Entry<@Nullable Object, @Nullable Object> entry : map.entrySet()) {
      execution.poll();
      entry.setValue(values.result((int) Objects.requireNonNull(entry.getValue())));
    }
    return map;
  }

  public void clear() {
    tables.clear();
    maps.clear();
    numbered = false;
    keys.clear();
    owners.clear();
    values.clear();
    bytes = 0;
  }
}
