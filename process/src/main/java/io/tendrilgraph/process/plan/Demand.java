package io.tendrilgraph.process.plan;

/** What a consumer needs of a stream. The less it needs, the more freely rows can be merged. */
public enum Demand {
  /** The rows in order, with the bulks that the stock steps would give them. */
  EXACT,
  /** Every row as often as it occurs, in any order. The consumer reads them all. */
  BAG,
  /** The first of each set of equal rows, in order. */
  FIRSTS,
  /** Each row at least once, in any order. The consumer reads them all. */
  SET;

  public boolean ordered() {
    return this == EXACT || this == FIRSTS;
  }

  public boolean counted() {
    return this == EXACT || this == BAG;
  }

  /** This demand, with duplicates counted. */
  public Demand counting() {
    return ordered() ? EXACT : BAG;
  }
}
