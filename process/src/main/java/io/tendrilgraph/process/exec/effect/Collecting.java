package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.group.Groups;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.effect.Collect;
import io.tendrilgraph.process.plan.effect.Collector;
import org.jspecify.annotations.Nullable;

/** A running {@link Collector}. It is given some rows between each begin and end. */
interface Collecting {
  static Collecting of(Collect stage, Scope scope) {
    String name = stage.name();
    Collector collector = stage.collector();
    if (collector instanceof Collector.Items items) {
      return new ItemCollecting(name, items.item(), scope);
    }
    if (collector instanceof Collector.PartialGroups partial) {
      return PartialCollecting.groups(name, partial, scope);
    }
    if (collector instanceof Collector.Branches branches) {
      return PartialCollecting.tree(name, branches, scope);
    }
    if (collector instanceof Collector.FinishedGroups finished) {
      return new Finishing(name, new Groups(finished.groups(), scope), scope.execution());
    }
    return new SubgraphCollecting(name, scope.execution());
  }

  default void begin() {}

  /** Takes in rows, and leaves them unchanged. */
  void add(Batch rows);

  /** Whether all rows may be given to {@link #end}, with equal ones merged, and none added. */
  default boolean takesMergedRows() {
    return false;
  }

  default void end(@Nullable Batch merged) {}

  /** Runs a {@link Collector.FinishedGroups}. */
  record Finishing(String name, Groups groups, Execution execution) implements Collecting {
    @Override
    public void begin() {
      groups.clear();
    }

    @Override
    public void add(Batch rows) {
      groups.add(rows);
    }

    @Override
    public void end(@Nullable Batch merged) {
      execution.sideEffects().set(name, groups.toMap());
    }
  }
}
