package io.tendrilgraph.process.optimizer.cost;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.store.read.ElementKind;
import org.jspecify.annotations.Nullable;

/** Estimates the rows that a loop or a walk gives for one input row, level by level. */
final class LoopEstimates {
  /** How many passes a loop is taken to make when only the data ends it. */
  private static final int ASSUMED_PASSES = 5;

  /** Deeper levels than this are not added up. */
  private static final int MAX_PASSES = 64;

  private LoopEstimates() {}

  static double perRow(Loop loop, RowEstimator estimator) {
    boolean counted =
        loop.before().until() instanceof DepthReached
            || loop.after().until() instanceof DepthReached;
    // The body is estimated once, so that nested loops do not multiply the work.
    double growth = estimator.rowsOut(loop.body(), 1);
    Level level = new Level(estimator);
    for (int pass = 0; pass < (counted ? MAX_PASSES : ASSUMED_PASSES) && level.rows > 0; pass++) {
      level.meet(loop.before(), pass);
      level.rows = Math.min(Float.MAX_VALUE, level.rows * growth);
      level.meet(loop.after(), pass + 1);
    }
    boolean givesLastLevel = counted || (loop.halt() != null && loop.halt().givesLevel());
    return givesLastLevel ? level.given + level.rows : level.given;
  }

  static double perRow(Walk walk, RowEstimator estimator) {
    double growth = estimator.rowsOut(walk.steps().plain(), 1);
    double unpruned = walk.prune() == null ? 1 : 1 - estimator.selectivity(walk.prune());
    long first = Math.min(walk.min(), MAX_PASSES);
    long last =
        walk.max() == Walk.UNBOUNDED
            ? Math.max(first, ASSUMED_PASSES)
            : Math.min(walk.max(), MAX_PASSES);
    double level = 1;
    double given = 0;
    for (int depth = 0; depth <= last; depth++) {
      given += depth >= first ? level : 0;
      level = Math.min(Float.MAX_VALUE, level * unpruned * growth);
    }
    Statistics statistics = estimator.statistics();
    if (walk.vertices().isGlobal()) {
      return Math.min(given, (double) statistics.count(ElementKind.VERTEX, null));
    }
    return walk.edges().isGlobal()
        ? Math.min(given, 1.0 + (double) statistics.count(ElementKind.EDGE, null))
        : given;
  }

  /** The rows that are still going round, and those given out so far. */
  private static final class Level {
    private final RowEstimator estimator;
    private double rows = 1;
    private double given;

    Level(RowEstimator estimator) {
      this.estimator = estimator;
    }

    void meet(Loop.Gate gate, int depth) {
      double leaving = rows * share(gate.until(), depth);
      rows -= leaving;
      given += leaving + rows * share(gate.emit(), depth);
    }

    private double share(@Nullable Condition condition, int depth) {
      if (condition instanceof DepthReached reached) {
        return depth >= reached.depth() ? 1 : 0;
      }
      return condition == null ? 0 : estimator.selectivity(condition);
    }
  }
}
