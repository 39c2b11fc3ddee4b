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

  /** Whether every row that comes out has a new current element or value. */
  default boolean moves() {
    return false;
  }

  /** How the stage uses its input, given how its own rows are used. */
  default Usage inputUsage(Usage usage, Tracking tracking) {
    return usage.with(needs(usage.demand(), tracking));
  }

  /** Whether different rows can come out on the same vertex, so that merging them may pay. */
  default boolean converges() {
    return false;
  }

  /**
   * Whether the stage only binds names or merges equal rows, so that a test of the element can go
   * before it.
   */
  default boolean keepsElements() {
    return false;
  }

  /** Whether the stage turns its whole input into new rows, which keep nothing of the old ones. */
  default boolean reduces() {
    return false;
  }

  /** Whether the stage reads its whole input before it gives a row. */
  default boolean drains() {
    return reduces();
  }

  /** Whether the stage's own {@link #footprint} applies only once its input has run dry. */
  default boolean actsAtEnd() {
    return false;
  }

  /** Whether one row that goes in can make several come out. */
  default boolean mayMultiply() {
    return !staysInPlace();
  }

  /** Whether each row that comes out is on the element or value that it came in on. */
  default boolean staysInPlace() {
    return keepsElements();
  }

  /** Whether each row that goes in comes out once, and nothing can fail or be noticed. */
  default boolean keepsEveryRow() {
    return keepsElements();
  }

  /**
   * Whether the rows that come out are in the order of those that they came from, and each has just
   * that row's bulk, whatever the demand.
   */
  default boolean keepsOrderAndBulks() {
    return false;
  }

  /** Whether dropping some input rows leaves the output of the others as it is. */
  default boolean allowsEarlierFilter() {
    return isRowWise();
  }
}
