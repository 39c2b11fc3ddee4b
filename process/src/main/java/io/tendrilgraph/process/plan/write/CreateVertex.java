package io.tendrilgraph.process.plan.write;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import java.util.List;

/**
 * {@code addV()}.
 *
 * @param keyValues keys and values in turn
 * @param isStart whether the step begins the query, where its children start from {@code false}
 */
public record CreateVertex(Expr label, List<Expr> keyValues, boolean isStart) implements RowWrite {
  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return RowWrite.changing(Footprint.Part.VERTICES, label);
  }

  @Override
  public String toString() {
    return "addV(" + label + "," + keyValues + ")";
  }
}
