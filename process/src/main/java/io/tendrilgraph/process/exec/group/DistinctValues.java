package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.stage.GroupValue;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds one row for each key, for a {@code dedup()} that is a group's first barrier. The stock step
 * hands its rows on in the order of a hash map, which depends on how that map grew. So the maps
 * here grow alike: one for each input row, put into the first, and copied at the end.
 */
final class DistinctValues extends HeldRowValues {
  private record Held(long cell, @Nullable Object value, @Nullable PathNode path) {}

  private final BatchResults keys;
  private final ByGroup<Map<@Nullable Object, Held>> maps = new ByGroup<>();
  private final Batch rows = new Batch();
  private @Nullable Map<@Nullable Object, Held> ofRow;

  DistinctValues(GroupValue.Gathered value, GroupValue.RowForEachKey barrier, Scope scope) {
    super(value, scope);
    keys = new BatchResults(scope.forEachRow().compile(barrier.key()));
  }

  @Override
  protected void startBatch() {
    keys.startBatch();
  }

  @Override
  protected void take(int group, Batch results, int result) {
    Object key = execution.object(keys.get(results, result));
    Map<@Nullable Object, Held> known = maps.get(group);
    // A row's only result grows a map that has begun just as a map of that one result would.
    boolean direct = known != null && !known.isEmpty() && !child.mayGiveSeveral();
    if (!direct && ofRow == null) {
      ofRow = new HashMap<>();
    }
    Map<@Nullable Object, Held> into = Objects.requireNonNull(direct ? known : ofRow);
    if (key == Expr.NOTHING || (!direct && into.containsKey(key))) {
      return;
    }
    Held held = new Held(results.cell(result), results.value(result), results.path(result));
    if (into.put(key, held) == null && (direct || known == null || !known.containsKey(key))) {
      chargeRow(results, result);
      charge(BYTES_PER_ROW + HeapSize.of(key));
    }
  }

  @Override
  protected void endRow(int group) {
    Map<@Nullable Object, Held> known = maps.get(group);
    if (known == null && (ofRow != null || keepsEmpty)) {
      maps.set(group, ofRow == null ? new HashMap<>() : ofRow);
      keep(group);
    } else if (known != null && ofRow != null) {
      known.putAll(ofRow);
    }
    ofRow = null;
  }

  @Override
  protected Batch rowsOf(int group) {
    rows.clear();
    for (Held held : new HashMap<>(maps.getOrMake(group, HashMap::new)).values()) {
      rows.add(held.cell, held.value, 1, held.path);
    }
    return rows;
  }

  @Override
  protected Object barrierOf(int group) {
    Map<@Nullable Object, Object> barrier = new HashMap<>();
    maps.getOrMake(group, HashMap::new)
        .forEach((key, held) -> barrier.put(key, traverser(held.cell, held.value, 1)));
    return barrier;
  }

  @Override
  public void clear() {
    super.clear();
    maps.clear();
    ofRow = null;
  }
}
