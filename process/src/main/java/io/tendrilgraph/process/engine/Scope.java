package io.tendrilgraph.process.engine;

import org.apache.tinkerpop.gremlin.process.traversal.util.MutableMetrics;
import org.jspecify.annotations.Nullable;

/**
 * Where in a query an operator runs.
 *
 * @param loop the innermost loop around it
 * @param inLoopBody whether it is fed by that loop pass after pass, rather than begun afresh for
 *     each row
 * @param metrics where to report, under {@code profile()}
 */
public record Scope(
    Execution execution,
    @Nullable LoopState loop,
    boolean inLoopBody,
    @Nullable MutableMetrics metrics) {
  public Scope(Execution execution) {
    this(execution, null, false, null);
  }

  public Scope insideLoop(LoopState state) {
    return new Scope(execution, state, true, metrics);
  }

  /** The scope of a plan that is begun afresh for each row. */
  public Scope forEachRow() {
    return inLoopBody ? new Scope(execution, loop, false, metrics) : this;
  }

  public Scope reportingTo(@Nullable MutableMetrics newMetrics) {
    return new Scope(execution, loop, inLoopBody, newMetrics);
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
