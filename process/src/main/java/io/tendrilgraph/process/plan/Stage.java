package io.tendrilgraph.process.plan;

/** One operation of a plan. */
public interface Stage extends PlanNode {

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
