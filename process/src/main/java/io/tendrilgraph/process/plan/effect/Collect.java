package io.tendrilgraph.process.plan.effect;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Reads its whole input into a side effect, and then passes the rows on, with equal ones merged. In
 * a loop it does so for each pass.
 *
 * @param pathsPerElement how many rows on one element keep their own paths. The last of them takes
 *     the bulks of any more.
 */
public record Collect(String name, Collector collector, int pathsPerElement) implements Stage {
  public static final int ALL_PATHS = Integer.MAX_VALUE;

  public Collect(String name, Collector collector) {
    this(name, collector, ALL_PATHS);
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public boolean drains() {
    return true;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  /** These keep the stages around it from running it early, twice or not at all. */
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.VOLATILE, Trait.MAY_NOT_END, Trait.MAY_FAIL);
  }

  @Override
  public Footprint footprint() {
    return Footprint.changing(Footprint.Part.SIDE_EFFECTS, name);
  }

  @Override
  public boolean actsAtEnd() {
    return collector.addsAtEnd();
  }

  @Override
  public String toString() {
    return "collect($"
        + name
        + ","
        + collector
        + (pathsPerElement == ALL_PATHS ? ")" : "," + pathsPerElement + " paths)");
  }
}
