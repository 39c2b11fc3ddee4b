package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.loop.WalkOptions;
import org.jspecify.annotations.Nullable;

/** A running {@link Loop.Gate}. */
final class GateEvaluator {
  /** What becomes of every row of a level, where its depth alone decides. */
  enum Verdict {
    LEAVES,
    IS_GIVEN_AND_STAYS,
    STAYS,
    DEPENDS_ON_THE_ROW
  }

  private final Loop.Gate gate;
  private final @Nullable RowTest until;
  private final @Nullable RowTest emit;
  private final @Nullable RowTest prune;

  GateEvaluator(Loop.Gate gate, @Nullable WalkOptions options, Scope scope) {
    this.gate = gate;
    until = gate.until() == null ? null : scope.compile(gate.until());
    emit = gate.emit() == null ? null : scope.compile(gate.emit());
    prune = options == null || options.prune() == null ? null : scope.compile(options.prune());
  }

  /** Gives the row out if it is due, and returns whether it stays in the loop. */
  boolean letsOn(Batch rows, int row, Batch out) {
    boolean leaves = until != null && until.test(rows, row);
    if (leaves || (emit != null && emit.test(rows, row))) {
      out.add(rows, row);
    }
    return !leaves && (prune == null || !prune.test(rows, row));
  }

  Verdict at(int depth) {
    if (gate.until() instanceof DepthReached times && depth >= times.depth()) {
      return Verdict.LEAVES;
    }
    if (prune != null || !(gate.until() == null || gate.until() instanceof DepthReached)) {
      return Verdict.DEPENDS_ON_THE_ROW;
    }
    if (gate.emit() instanceof DepthReached least) {
      return depth >= least.depth() ? Verdict.IS_GIVEN_AND_STAYS : Verdict.STAYS;
    }
    if (gate.emit() == null) {
      return Verdict.STAYS;
    }
    return Junction.ALWAYS.equals(gate.emit())
        ? Verdict.IS_GIVEN_AND_STAYS
        : Verdict.DEPENDS_ON_THE_ROW;
  }
}
