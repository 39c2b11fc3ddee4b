package io.tendrilgraph.process.engine;

import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import org.apache.tinkerpop.gremlin.process.traversal.util.MutableMetrics;
import org.jspecify.annotations.Nullable;

/**
 * Where in a query an operator runs.
 *
 * @param loop the innermost loop around it
 * @param inLoopBody whether it is fed by that loop pass after pass, rather than begun afresh for
 *     each row
 * @param start the row that the innermost plan which is begun afresh was begun from
 * @param metrics where to report, under {@code profile()}
 */
public record Scope(
    Execution execution,
    @Nullable LoopState loop,
    boolean inLoopBody,
    @Nullable Rows start,
    @Nullable MutableMetrics metrics) {
  public Scope(Execution execution) {
    this(execution, null, false, null, null);
  }

  public Scope insideLoop(LoopState state) {
    return new Scope(execution, state, true, start, metrics);
  }

  /** The scope of a plan that is begun afresh for each row. */
  public Scope forEachRow() {
    return inLoopBody ? new Scope(execution, loop, false, start, metrics) : this;
  }

  /** The scope of a plan that is begun afresh for each row that {@code newStart} is given. */
  Scope beginningAt(Rows newStart) {
    return new Scope(execution, loop, false, newStart, metrics);
  }

  /** What was bound before the running plan began. */
  public @Nullable Trail trailAtStart() {
    return start == null ? null : start.trail(0);
  }

  public Scope reportingTo(@Nullable MutableMetrics newMetrics) {
    return new Scope(execution, loop, inLoopBody, start, newMetrics);
  }

  Operator open(Stage stage, Operator input, Demand demand) {
    if (metrics == null) {
      return stage.open(input, this, demand);
    }
    MutableMetrics nested =
        new MutableMetrics(metrics.getId() + "/" + metrics.getNested().size(), stage.toString());
    metrics.addNested(nested);
    Meter upstream = new Meter(input);
    return new Meter(stage.open(upstream, reportingTo(nested), demand), nested, upstream);
  }
}
