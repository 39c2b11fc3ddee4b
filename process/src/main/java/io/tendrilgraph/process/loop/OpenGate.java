package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.DepthReached;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/** A running {@link Loop.Gate}. */
final class OpenGate {
  /** What becomes of every row of a level, where its depth alone decides. */
  enum Verdict {
    LEAVES,
    IS_GIVEN_AND_STAYS,
    STAYS,
    DEPENDS_ON_THE_ROW
  }

  private final Loop.Gate gate;
  private final Condition.@Nullable RowTest until;
  private final Condition.@Nullable RowTest emit;
  private final Condition.@Nullable RowTest prune;

  OpenGate(Loop.Gate gate, @Nullable Course course, Scope scope) {
    this.gate = gate;
    until = gate.until() == null ? null : gate.until().compile(scope);
    emit = gate.emit() == null ? null : gate.emit().compile(scope);
    prune = course == null || course.prune() == null ? null : course.prune().compile(scope);
  }

  /** Gives the row out if it is due, and returns whether it stays in the loop. */
  boolean letsOn(Rows rows, int row, Rows out) {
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
