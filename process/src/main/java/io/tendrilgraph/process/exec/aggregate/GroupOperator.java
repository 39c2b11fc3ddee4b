package io.tendrilgraph.process.exec.aggregate;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.OneBatchOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.stage.Group;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.ValueRules;
import java.util.ArrayList;
import java.util.Arrays;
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
  private final ValueRules rules;
  private final BatchResults[] keys;
  private final BatchResults[] totals;
  private final MemoryBudget.Reservation reservation;
  private final @Nullable Object[] keyValues;
  private final @Nullable Object[] operand = new Object[1];
  private long bytes;

  GroupOperator(Group group, Operator input, Scope scope) {
    super(input);
    this.group = group;
    this.input = input;
    this.scope = scope;
    execution = scope.execution();
    rules = group.rules().in(execution);
    keys = resultsOf(group.keys().stream().map(Group.Key::expr).toList());
    totals = resultsOf(group.totals().stream().map(Group.Total::expr).toList());
    reservation = execution.budget().open();
    keyValues = new Object[keys.length];
  }

  private BatchResults[] resultsOf(List<Expr> exprs) {
    BatchResults[] results = new BatchResults[exprs.size()];
    Arrays.setAll(results, i -> new BatchResults(scope.compile(exprs.get(i))));
    return results;
  }

  @Override
  protected Batch make() {
    Map<@Nullable Object, Bucket> buckets = new LinkedHashMap<>();
    bytes = 0;
    if (keys.length == 0) {
      buckets.put(identity(), new Bucket());
    }
    if (keys.length == 0
        && group.totals().stream().allMatch(total -> total.function().countsRowsOnly())) {
      long count = input.count();
      buckets.values().iterator().next().accumulators.forEach(each -> each.add(operand, count));
    } else {
      for (Batch rows = input.next(); rows != null; rows = input.next()) {
        for (BatchResults key : keys) {
          key.startBatch();
        }
        for (BatchResults total : totals) {
          total.startBatch();
        }
        for (int row = 0; row < rows.size(); row++) {
          add(rows, row, buckets);
        }
        reservation.set(bytes);
      }
    }
    Batch out = new Batch();
    buckets.values().forEach(bucket -> out.add(Cells.VALUE, null, 1, bucket.bindings()));
    return out;
  }

  private void add(Batch rows, int row, Map<@Nullable Object, Bucket> buckets) {
    for (int i = 0; i < keys.length; i++) {
      keyValues[i] = keys[i].get(rows, row);
    }
    Bucket bucket = buckets.computeIfAbsent(identity(), identity -> new Bucket());
    for (int i = 0; i < totals.length; i++) {
      operand[0] = execution.object(totals[i].get(rows, row));
      bytes += bucket.accumulators.get(i).add(operand, rows.bulk(row));
    }
  }

  private @Nullable Object identity() {
    if (keys.length == 1) {
      return hashKey(keyValues[0]);
    }
    List<@Nullable Object> identities = new ArrayList<>(keys.length);
    for (Object value : keyValues) {
      identities.add(hashKey(value));
    }
    return identities;
  }

  private @Nullable Object hashKey(@Nullable Object value) {
    return rules.key(rules.elementsAreMaps() ? execution.object(value) : execution.identity(value));
  }

  /** One group. It takes its keys from {@link #keyValues} when it is made. */
  private final class Bucket {
    private final List<Accumulator> accumulators = new ArrayList<>(totals.length);
    private @Nullable PathNode path = scope.pathAtStart();

    Bucket() {
      group.totals().forEach(total -> accumulators.add(total.function().begin()));
      bytes += BYTES_PER_GROUP;
      for (int i = 0; i < keys.length; i++) {
        path = execution.bind(group.keys().get(i).slot(), path, keyValues[i]);
        bytes += HeapSize.of(keyValues[i]);
      }
    }

    @Nullable PathNode bindings() {
      for (int i = 0; i < totals.length; i++) {
        List<?> results = accumulators.get(i).results();
        path =
            execution.bind(
                group.totals().get(i).slot(),
                path,
                results.isEmpty() ? Expr.NOTHING : results.get(0));
      }
      return path;
    }
  }
}
