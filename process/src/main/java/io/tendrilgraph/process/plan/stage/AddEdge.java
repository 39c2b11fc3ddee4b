package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.List;
import java.util.Set;

/**
 * Moves each row, which stands on a vertex, to a new edge from there to each target.
 *
 * @param targets a plan with its own source that gives vertices; it runs once, if there are rows
 */
public record AddEdge(String label, Plan targets, List<String> keys, List<Expr> exprs)
    implements WholeStreamStage {

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL, Trait.WRITES);
  }

  @Override
  public String toString() {
    return "addE(" + label + "," + targets + "," + keys + "=" + exprs + ")";
  }
}
