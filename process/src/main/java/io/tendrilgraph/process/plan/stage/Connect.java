package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Moves each row to a new edge. Its ends and its properties are computed from that row.
 *
 * @param from gives a live vertex, as does {@code to}
 */
public record Connect(
    String label, Expr from, Expr to, List<String> keys, List<Expr> exprs, NewIds ids)
    implements WholeStreamStage {

  @Override
  public boolean moves() {
    return true;
  }

  /** The properties' values, and then the two ends. */
  public List<Expr> operands() {
    List<Expr> operands = new ArrayList<>(exprs);
    Collections.addAll(operands, from, to);
    return operands;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL, Trait.WRITES);
  }

  @Override
  public String toString() {
    return "connect(" + label + "," + from + "->" + to + "," + keys + "=" + exprs + ")";
  }
}
