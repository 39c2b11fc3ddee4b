package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.List;
import java.util.Set;

/** Moves each row to a new vertex, whose properties are computed from that row. */
public record AddVertex(String label, List<String> keys, List<Expr> values, NewIds ids)
    implements WholeStreamStage {
  public AddVertex(String label, List<String> keys, List<Expr> values) {
    this(label, keys, values, NewIds.NUMBERS);
  }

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
    return "addV(" + label + "," + keys + "=" + values + ")";
  }
}
