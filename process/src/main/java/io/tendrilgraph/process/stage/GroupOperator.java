package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.HeapSize;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.value.Equality;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Group} on a hash table. */
final class GroupOperator extends OneBatchOperator {
  private static final int BYTES_PER_GROUP = 160;

  private final Group group;
  private final Operator input;
  private final Scope scope;
  private final Execution execution;
  private final Expr.Evaluator[] keys;
  private final Expr.Evaluator[] totals;
  private final MemoryBudget.Holding holding;
  private final @Nullable Object[] keyValues;
  private final @Nullable Object[] operand = new Object[1];
  private long bytes;

  GroupOperator(Group group, Operator input, Scope scope) {
    super(input);
    this.group = group;
    this.input = input;
    this.scope = scope;
    execution = scope.execution();
    keys = Expr.compileAll(group.keys().stream().map(Group.Key::expr).toList(), scope);
    totals = Expr.compileAll(group.totals().stream().map(Group.Total::expr).toList(), scope);
    holding = execution.budget().open();
    keyValues = new Object[keys.length];
  }

  @Override
  protected Rows make() {
    Map<@Nullable Object, Bucket> buckets = new LinkedHashMap<>();
    bytes = 0;
    if (keys.length == 0) {
      buckets.put(identity(), new Bucket());
    }
    if (keys.length == 0
        && group.totals().stream().allMatch(total -> total.reduction() == RowCount.INSTANCE)) {
      long count = input.count();
      buckets.values().iterator().next().accumulators.forEach(each -> each.add(operand, count));
    } else {
      for (Rows rows = input.next(); rows != null; rows = input.next()) {
        for (int row = 0; row < rows.size(); row++) {
          add(rows, row, buckets);
        }
        holding.set(bytes);
      }
    }
    Rows out = new Rows();
    buckets.values().forEach(bucket -> out.add(Cells.VALUE, null, 1, bucket.bindings()));
    return out;
  }

  private void add(Rows rows, int row, Map<@Nullable Object, Bucket> buckets) {
    for (int i = 0; i < keys.length; i++) {
      keyValues[i] = keys[i].evaluate(rows.cell(row), rows.value(row), rows.trail(row));
    }
    Bucket bucket = buckets.computeIfAbsent(identity(), identity -> new Bucket());
    for (int i = 0; i < totals.length; i++) {
      operand[0] =
          execution.object(totals[i].evaluate(rows.cell(row), rows.value(row), rows.trail(row)));
      bytes += bucket.accumulators.get(i).add(operand, rows.bulk(row));
    }
  }

  private @Nullable Object identity() {
    if (keys.length == 1) {
      return Equality.key(execution.identity(keyValues[0]));
    }
    List<@Nullable Object> identities = new ArrayList<>(keys.length);
    for (Object value : keyValues) {
      identities.add(Equality.key(execution.identity(value)));
    }
    return identities;
  }

  /** The group of the keys in hand. */
  private final class Bucket {
    private final List<Reduce.Accumulator> accumulators = new ArrayList<>(totals.length);
    private @Nullable Trail trail = scope.trailAtStart();

    Bucket() {
      group.totals().forEach(total -> accumulators.add(total.reduction().begin()));
      bytes += BYTES_PER_GROUP;
      for (int i = 0; i < keys.length; i++) {
        trail = group.keys().get(i).slot().bind(execution, trail, keyValues[i]);
        bytes += HeapSize.of(keyValues[i]);
      }
    }

    @Nullable Trail bindings() {
      for (int i = 0; i < totals.length; i++) {
        List<?> results = accumulators.get(i).results();
        trail =
            group
                .totals()
                .get(i)
                .slot()
                .bind(execution, trail, results.isEmpty() ? Expr.NOTHING : results.get(0));
      }
      return trail;
    }
  }
}
