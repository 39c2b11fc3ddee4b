package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.upsert.Search;
import io.tendrilgraph.process.plan.write.MergeElement;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeElementStep;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link MergeElement}. A match is updated only when it is asked for, so it gives single
 * rows.
 */
abstract class MergeOperator implements Operator {
  protected final Execution execution;
  protected final GraphWriter writer;
  protected final RowReader input;
  protected final MapSearch finder;
  private final MergeElement stage;
  private final Operand search;
  private final @Nullable Operand onCreate;
  private final @Nullable Operand onMatch;
  private final Operand[] partition;
  private final Refs matches = new Refs();
  private final Batch out = new Batch();
  private int taken;

  static Operator open(MergeElement stage, Operator input, Scope scope, Demand demand) {
    return stage.kind() == ElementKind.VERTEX
        ? new MergeVertexOperator(stage, input, scope)
        : new MergeEdgeOperator(stage, input, scope);
  }

  MergeOperator(MergeElement stage, Operator input, Scope scope) {
    this.stage = stage;
    this.input = new RowReader(input);
    execution = scope.execution();
    writer = new GraphWriter(execution);
    finder = new MapSearch(execution);
    search = new Operand(stage.search(), scope);
    onCreate = optional(stage.onCreate(), scope);
    onMatch = optional(stage.onMatch(), scope);
    partition = Operand.all(stage.partition(), scope);
  }

  static @Nullable Operand optional(@Nullable Expr expr, Scope scope) {
    return expr == null ? null : new Operand(expr, scope);
  }

  /** Raises the stock step's error for a map that is not allowed. */
  protected abstract void validate(Map<?, ?> map, boolean forMatch);

  /** The map with ids for the vertices in it. */
  protected abstract Map<?, ?> resolve(Map<?, ?> map);

  /** Adds an element, and returns its cell. */
  protected abstract long create(Map<?, ?> map);

  protected abstract void update(long cell, String key, @Nullable Object value);

  @Override
  public final @Nullable Batch next() {
    try {
      return merge();
    } catch (NoSuchElementException noVertex) {
      // The stock step lets this out, and the next step takes it for the end of its input.
      return null;
    }
  }

  private @Nullable Batch merge() {
    while (true) {
      while (taken < matches.size()) {
        long ref = matches.get(taken++);
        if (execution.reader().isLive(stage.kind(), ref)) {
          return matched(Cells.of(stage.kind(), ref));
        }
      }
      if (!input.advance()) {
        return null;
      }
      execution.poll();
      Map<?, ?> given = map(search, input.cell(), input.value());
      validate(given, false);
      Map<?, ?> sought = resolve(given);
      if (onMatch != null && stage.checksOnMatchFirst()) {
        validate(map(onMatch, input.cell(), input.value()), true);
      }
      taken = 0;
      finder.find(stage.kind(), sought, matches);
      if (matches.size() == 0) {
        Map<?, ?> toCreate = toCreate(given, sought);
        if (stage.checkedAtCommit()) {
          Search.requireNoMatchAtCommit(execution.graph(), stage.kind(), sought);
        }
        return moved(create(toCreate));
      }
    }
  }

  private Batch matched(long cell) {
    if (onMatch != null) {
      Map<?, ?> changes = map(onMatch, cell, null);
      validate(changes, true);
      changes.forEach((key, value) -> update(cell, (String) key, value));
    }
    return moved(cell);
  }

  private Batch moved(long cell) {
    out.clear();
    out.add(cell, null, input.bulk(), execution.moved(input.path(), cell, null));
    return out;
  }

  private Map<?, ?> toCreate(Map<?, ?> given, Map<?, ?> sought) {
    Map<?, ?> more = onCreate == null ? Map.of() : map(onCreate, input.cell(), input.value());
    if (more.isEmpty()) {
      return sought;
    }
    validate(more, false);
    if (sought.isEmpty() && stage.kind() == ElementKind.VERTEX) {
      return more;
    }
    MergeElementStep.validateNoOverrides(given, more);
    // The stock step's map, whose order becomes that of the properties.
    Map<Object, @Nullable Object> all = new HashMap<>(more.size() + sought.size());
    all.putAll(more);
    all.putAll(sought);
    return resolve(all);
  }

  private Map<?, ?> map(Operand operand, long cell, @Nullable Object value) {
    Map<?, ?> map = (Map<?, ?>) operand.object(cell, value, input.path());
    map = map == null ? Collections.emptyMap() : map;
    if (partition.length == 0) {
      return map;
    }
    Map<@Nullable Object, @Nullable Object> all = new LinkedHashMap<>(map);
    @Nullable Object[] pairs = Operand.objects(partition, 0, cell, value, null);
    for (int i = 0; i < pairs.length; i += 2) {
      all.put(pairs[i], pairs[i + 1]);
    }
    return all;
  }

  @Override
  public final void reset() {
    matches.clear();
    input.reset();
  }
}
