package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.LoopState;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.LoopDepth;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.loop.WalkOptions;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.value.Cells;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A running {@link Loop.Gate}. What only the depth decides is tested once for a whole batch. */
final class GateEvaluator {
  /** What becomes of every row of a level, where its depth alone decides. */
  enum Verdict {
    LEAVES,
    IS_GIVEN_AND_STAYS,
    STAYS,
    DEPENDS_ON_THE_ROW
  }

  private final LoopState state;
  private final @Nullable Condition goal;
  private final @Nullable RowTest untilDepth;
  private final @Nullable RowTest untilRow;
  private final @Nullable RowTest emit;
  private final boolean emitsByDepth;
  private final @Nullable RowTest prune;
  private boolean[] passed = {};

  GateEvaluator(Loop.Gate gate, @Nullable WalkOptions options, Scope scope) {
    state = Objects.requireNonNull(scope.loop());
    Condition until = gate.until();
    Condition byDepth = null;
    if (until != null && dependsOnlyOnDepth(until)) {
      byDepth = until;
      until = null;
    } else if (until instanceof Junction any && !any.all() && any.isHarmless()) {
      List<Condition> ofDepth = new ArrayList<>();
      List<Condition> ofRow = new ArrayList<>();
      any.conditions().forEach(part -> (dependsOnlyOnDepth(part) ? ofDepth : ofRow).add(part));
      byDepth = ofDepth.isEmpty() ? null : Junction.anyOf(ofDepth);
      until = ofRow.isEmpty() ? null : Junction.anyOf(ofRow);
    }
    untilDepth = byDepth == null ? null : scope.compile(byDepth);
    untilRow = until == null ? null : scope.compile(until);
    emit = gate.emit() == null ? null : scope.compile(gate.emit());
    emitsByDepth = gate.emit() != null && dependsOnlyOnDepth(gate.emit());
    prune = options == null || options.prune() == null ? null : scope.compile(options.prune());
    goal = emit == null && prune == null ? until : null;
  }

  /** Holds for {@code times}, {@code emit()} and tests such as {@code loops().is(2)}. */
  private static boolean dependsOnlyOnDepth(Condition condition) {
    if (condition instanceof Exists exists) {
      List<Stage> stages = exists.plan().stages();
      return stages.size() == 2
          && stages.get(0) instanceof Project move
          && move.expr() instanceof LoopDepth
          && stages.get(1) instanceof Filter filter
          && filter.dependsOnlyOnCurrent()
          && filter.isHarmless();
    }
    return condition instanceof DepthReached || Junction.ALWAYS.equals(condition);
  }

  /** The test of the rows that leave before the last level, if no others are given out. */
  @Nullable Condition goal() {
    return goal;
  }

  /** Gives the row out if it is due, and returns whether it stays in the loop. */
  boolean letsOn(Batch rows, int row, Batch out) {
    boolean leaves = holdsAtThisDepth(untilDepth) || (untilRow != null && untilRow.test(rows, row));
    if (leaves || (emit != null && emit.test(rows, row))) {
      out.add(rows, row);
    }
    return !leaves && (prune == null || !prune.test(rows, row));
  }

  /** As {@link #letsOn} for each row, but it takes the rows that leave out of the batch. */
  void letOn(Batch rows, Batch out) {
    if (holdsAtThisDepth(untilDepth)) {
      out.addAll(rows);
      rows.clear();
    } else if (prune != null || (untilRow != null && emit != null && !emitsByDepth)) {
      int kept = 0;
      for (int row = 0; row < rows.size(); row++) {
        if (letsOn(rows, row, out)) {
          rows.keep(row, kept++);
        }
      }
      rows.truncate(kept);
    } else {
      boolean givesAll = emitsByDepth && holdsAtThisDepth(emit);
      if (givesAll) {
        out.addAll(rows);
      }
      RowTest test = untilRow != null || emitsByDepth ? untilRow : emit;
      if (test != null) {
        passed = BooleanArrays.grow(passed, rows.size(), 0);
        test.testAll(rows, passed);
        if (!givesAll) {
          out.addMarked(rows, passed, true);
        }
        if (untilRow != null) {
          rows.keep(passed, false);
        }
      }
    }
  }

  Verdict at(int depth) {
    int current = state.depth();
    state.setDepth(depth);
    Verdict verdict;
    if (holdsAtThisDepth(untilDepth)) {
      verdict = Verdict.LEAVES;
    } else if (prune != null || untilRow != null || (emit != null && !emitsByDepth)) {
      verdict = Verdict.DEPENDS_ON_THE_ROW;
    } else {
      verdict = holdsAtThisDepth(emit) ? Verdict.IS_GIVEN_AND_STAYS : Verdict.STAYS;
    }
    state.setDepth(current);
    return verdict;
  }

  private static boolean holdsAtThisDepth(@Nullable RowTest test) {
    return test != null && test.test(Cells.VALUE, null, null);
  }
}
