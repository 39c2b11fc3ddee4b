package io.tendrilgraph.process.engine;

/** One operation of a plan. */
public interface Stage extends PlanNode {
  /** Makes the operator, for a consumer with this demand. Reads no data yet. */
  Operator open(Operator input, Scope scope, Demand demand);

  /**
   * Whether the stage treats each row by itself, and a row of bulk n as n rows. Such a stage gives
   * the same rows however its input is ordered, cut or merged.
   */
  default boolean isRowWise() {
    return true;
  }

  /** What the stage needs of its input in order to meet a demand. */
  default Demand needs(Demand demand, Tracking tracking) {
    return isRowWise() ? demand : Demand.EXACT;
  }

  /** Whether every row that comes out has just moved to a new place. */
  default boolean moves() {
    return false;
  }
}
