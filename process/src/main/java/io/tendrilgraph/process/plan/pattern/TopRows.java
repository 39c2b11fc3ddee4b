package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Slot;

/**
 * Says that a sort and a limit will keep only the first {@code count} rows in the order of one
 * variable. The sort and the limit still run.
 */
public record TopRows(Slot slot, boolean descending, long count) {
  @Override
  public String toString() {
    return "first " + count + " by " + slot + (descending ? " desc" : " asc");
  }
}
