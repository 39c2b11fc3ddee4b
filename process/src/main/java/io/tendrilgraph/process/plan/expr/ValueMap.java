package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.T;

/** An element's properties as {@code valueMap()} gives them, led by some of its tokens. */
public record ValueMap(List<String> keys, List<T> tokens) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public String toString() {
    return "valueMap" + (tokens.isEmpty() ? "" : tokens) + keys;
  }
}
