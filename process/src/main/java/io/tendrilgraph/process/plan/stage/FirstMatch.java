package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.List;
import java.util.Set;

/**
 * For each row by itself, the output of the first alternative that has any: {@code coalesce},
 * {@code optional} and their kin. Each alternative is begun afresh for each row.
 *
 * @param orRow whether a row for which none has output passes on unchanged
 */
public record FirstMatch(List<Plan> alternatives, Mode mode, boolean orRow) implements Stage {
  /** How a row enters an alternative, and what its results keep. */
  public enum Mode {
    /** With a bulk of one. Results are one move from the row: their own paths are dropped. */
    RESULTS_ONLY,
    /** With a bulk of one, as often as its bulk says. Results keep their paths. */
    EACH_COPY,
    /** With its bulk. Results keep their paths. */
    WITH_BULK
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
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean converges() {
    return true;
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return Usage.of(own.demand());
  }

  @Override
  public String toString() {
    return (orRow ? "optional" : alternatives.size() == 1 ? "forEach" : "coalesce") + alternatives;
  }
}
