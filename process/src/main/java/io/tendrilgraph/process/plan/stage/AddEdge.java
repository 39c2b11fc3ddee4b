package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.List;
import java.util.Set;

/**
 * Moves each row to a new edge, or to one for each target. The ends and the properties are computed
 * from that row.
 *
 * @param from gives a vertex
 * @param to gives a vertex, or a list of them
 */
public record AddEdge(
    String label, Expr from, Expr to, List<String> keys, List<Expr> values, NewIds ids)
    implements WholeStreamStage {
  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.WRITING;
  }

  @Override
  public String toString() {
    return "addE(" + label + "," + from + "->" + to + "," + keys + "=" + values + ")";
  }
}
