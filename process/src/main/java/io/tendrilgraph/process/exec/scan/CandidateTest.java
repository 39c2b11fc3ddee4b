package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import org.jspecify.annotations.Nullable;

/** Tests single candidates for a top-N read. Most scans make none, so it compiles on first use. */
final class CandidateTest {
  private final Condition condition;
  private final Execution execution;
  private @Nullable RowTest test;

  CandidateTest(Condition condition, Execution execution) {
    this.condition = condition;
    this.execution = execution;
  }

  boolean passes(ElementKind kind, long ref, @Nullable PathNode path) {
    if (test == null) {
      test = new Scope(execution).compile(condition);
    }
    return test.test(Cells.of(kind, ref), null, path);
  }
}
