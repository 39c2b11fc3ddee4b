package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.group.Groups;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.TreeFold;
import io.tendrilgraph.process.plan.effect.Collector;
import java.util.Map;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GroupCountStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GroupStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TreeStep;
import org.jspecify.annotations.Nullable;

/**
 * Gives a side effect's reducer a map of each batch's rows. A reducer of the user's gets one for
 * each row, as it does from a stock step.
 */
final class PartialCollecting implements Collecting {
  private final String name;
  private final Execution execution;
  private final Function<Batch, Map<?, ?>> mapOf;
  private final boolean rowByRow;
  private final MapGrowth growth;
  private final MemoryBudget.Reservation reservation;
  private final Batch one = new Batch();
  private long bytes;

  private PartialCollecting(
      String name,
      Execution execution,
      boolean rowByRow,
      MapGrowth growth,
      Function<Batch, Map<?, ?>> mapOf) {
    this.name = name;
    this.execution = execution;
    this.rowByRow = rowByRow;
    this.growth = growth;
    this.mapOf = mapOf;
    reservation = execution.budget().open();
  }

  static Collecting groups(String name, Collector.PartialGroups collector, Scope scope) {
    Groups groups = new Groups(collector.groups(), scope);
    return new PartialCollecting(
        name,
        scope.execution(),
        collector.rowByRow(),
        MapGrowth.ofGroups(collector.groups().value()),
        rows -> {
          groups.clear();
          groups.add(rows);
          // A map from withSideEffect() may keep the order in which it is given its keys.
          return groups.toOrderedMap();
        });
  }

  static Collecting tree(String name, Collector.Branches collector, Scope scope) {
    Evaluator items = scope.compile(collector.items());
    return new PartialCollecting(
        name,
        scope.execution(),
        /* rowByRow= */ false,
        MapGrowth.OF_TREE,
        rows -> {
          Accumulator tree = TreeFold.INSTANCE.begin();
          @Nullable Object[] branch = new Object[1];
          for (int row = 0; row < rows.size(); row++) {
            branch[0] = items.evaluate(rows, row);
            tree.add(branch, 1);
          }
          return (Map<?, ?>) tree.results().get(0);
        });
  }

  @Override
  public void add(Batch rows) {
    Object reducer = execution.sideEffects().getReducer(name);
    boolean merges =
        reducer instanceof GroupStep.GroupBiOperator
            || reducer instanceof GroupCountStep.GroupCountBiOperator
            || reducer instanceof TreeStep.TreeBiOperator;
    int step = merges && !rowByRow ? rows.size() : 1;
    for (int row = 0; row < rows.size(); row += step) {
      Map<?, ?> map = mapOf.apply(rows.slice(row, row + step, one));
      if (!map.isEmpty()) {
        if (merges) {
          bytes += growth.bytes(execution.sideEffects().get(name), map);
          reservation.set(bytes);
        }
        execution.sideEffects().add(name, map);
      }
    }
    if (!merges && execution.sideEffects().get(name) instanceof Map<?, ?> all) {
      // There is no telling what the user's reducer keeps.
      reservation.set((long) all.size() * MapGrowth.BYTES_PER_KEY);
    }
  }
}
