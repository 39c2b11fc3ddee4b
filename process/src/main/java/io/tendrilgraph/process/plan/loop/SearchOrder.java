package io.tendrilgraph.process.plan.loop;

/** The order in which a loop takes the rows that wait to go round. */
public enum SearchOrder {
  /** By rising depth. */
  BREADTH_FIRST,
  /** A row, then all that comes of it, and only then the next. */
  DEPTH_FIRST,
  /** By the rising cost of their routes. */
  CHEAPEST_FIRST
}
