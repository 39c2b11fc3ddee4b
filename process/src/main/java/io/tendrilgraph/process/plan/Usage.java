package io.tendrilgraph.process.plan;

/**
 * How the rows of a stage or a plan will be used. It is worked out backwards from the end of the
 * query, and tells the optimiser what nobody could notice.
 *
 * @param limit at most this many rows, by bulk, are read between resets
 * @param onlyCounted whether only the number of rows is read
 * @param inLoopBody whether the plan is fed pass after pass, with no reset between passes
 */
public record Usage(Demand demand, long limit, boolean onlyCounted, boolean inLoopBody) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** The use of a whole query's results. */
  public static final Usage ALL = of(Demand.EXACT);

  /** The use of a nested plan of which only the first row is read. */
  public static final Usage FIRST_ROW = new Usage(Demand.FIRSTS, 1, false, false);

  /** What is assumed when nothing is known. */
  public static final Usage UNKNOWN = new Usage(Demand.EXACT, UNLIMITED, false, true);

  /** The use of a plan that is reset before each run. */
  public static Usage of(Demand demand) {
    return new Usage(demand, UNLIMITED, false, false);
  }

  /** A use at the same place in the query, of which only the demand is known. */
  public Usage with(Demand newDemand) {
    return newDemand == demand && limit == UNLIMITED && !onlyCounted
        ? this
        : new Usage(newDemand, UNLIMITED, false, inLoopBody);
  }

  public Usage limitedTo(long newLimit) {
    return new Usage(demand, newLimit, onlyCounted, inLoopBody);
  }

  public Usage countedOnly(boolean counted) {
    return new Usage(demand, limit, counted, inLoopBody);
  }
}
