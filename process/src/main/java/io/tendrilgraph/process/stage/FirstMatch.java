package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Tracking;
import java.util.List;

/**
 * For each row by itself, the output of the first alternative that has any: {@code coalesce},
 * {@code optional} and their kin. Each alternative is begun afresh for each row.
 *
 * @param orRow whether a row for which none has output passes on unchanged
 */
public record FirstMatch(List<Plan> alternatives, Mode mode, boolean orRow) implements Stage {
  /** How a row enters an alternative, and what its results keep. */
  public enum Mode {
    /** With a bulk of one. Results are one move from the row: their own past is dropped. */
    RESULTS_ONLY,
    /** With a bulk of one, as often as its bulk says. Results keep their past. */
    EACH_COPY,
    /** With its bulk. Results keep their past. */
    WITH_BULK
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    if (alternatives.size() == 1
        && !orRow
        && !demand.ordered()
        && scope.execution().tracking() == Tracking.NOTHING
        && alternatives.get(0).isRowWise()
        && !scope.inLoopBody()) {
      // Nothing can tell whether the rows go through one by one or together.
      return alternatives.get(0).open(input, scope, demand);
    }
    return new FirstMatchOperator(this, input, scope, demand);
  }

  @Override
  public boolean isRowWise() {
    return mode != Mode.WITH_BULK || alternatives.stream().allMatch(Plan::isRowWise);
  }

  @Override
  public boolean moves() {
    return mode == Mode.RESULTS_ONLY;
  }

  @Override
  public List<Plan> parts() {
    return alternatives;
  }

  @Override
  public String toString() {
    return (orRow ? "optional" : alternatives.size() == 1 ? "forEach" : "coalesce") + alternatives;
  }
}
