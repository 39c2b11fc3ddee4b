package io.tendrilgraph.process.plan.write;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import java.util.List;

/**
 * {@code addE()}.
 *
 * @param from gives a vertex or its id, as {@code to} does
 * @param keyValues keys and values in turn
 * @param isStart whether the step begins the query, where its children start from 1
 */
public record CreateEdge(Expr label, Expr from, Expr to, List<Expr> keyValues, boolean isStart)
    implements RowWrite {
  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return RowWrite.changing(Footprint.Part.EDGES, label);
  }

  @Override
  public String toString() {
    return "addE(" + label + "," + from + "->" + to + "," + keyValues + ")";
  }
}
