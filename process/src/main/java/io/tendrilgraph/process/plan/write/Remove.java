package io.tendrilgraph.process.plan.write;

import io.tendrilgraph.process.plan.Footprint;

/**
 * {@code drop()}.
 *
 * @param onlyProperties whether the rows are known to be on properties
 */
public record Remove(boolean onlyProperties) implements RowWrite {
  @Override
  public boolean drains() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return onlyProperties ? Footprint.changing(Footprint.Part.PROPERTIES) : Footprint.CHANGES_GRAPH;
  }

  @Override
  public String toString() {
    return "drop";
  }
}
