package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.value.Bulks;
import java.util.Set;

/** Keeps the rows from {@code low} up to {@code high}, counted by bulk. In a loop, of each pass. */
public record Range(long low, long high) implements Stage {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** At most {@code count} rows, after some that are skipped. */
  public static Range of(long skipped, long count) {
    return new Range(skipped, skipped + Math.min(count, UNLIMITED - skipped));
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public Usage inputUsage(Usage usage, Tracking tracking) {
    Usage exact = usage.with(Demand.EXACT);
    // In a loop's body a range must read each pass to its end.
    return usage.inLoopBody()
        ? exact
        : exact.limitedTo(Math.min(high, Bulks.add(low, usage.limit())));
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return high == UNLIMITED ? Footprint.NONE : Footprint.STOPS_EARLY;
  }

  @Override
  public String toString() {
    return "range(" + low + "," + (high == UNLIMITED ? "" : high) + ")";
  }
}
