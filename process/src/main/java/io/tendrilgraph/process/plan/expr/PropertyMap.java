package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.T;

/**
 * Some of an element's properties by key, led by some of its tokens. A vertex has a list for each.
 *
 * @param properties gives a list of property objects
 * @param ofValues whether the map holds their values instead, as a {@link ValueMap} does
 */
public record PropertyMap(Expr properties, List<T> tokens, boolean ofValues) implements Expr {
  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public String toString() {
    return (ofValues ? "valueMap" : "propertyMap")
        + (tokens.isEmpty() ? "" : tokens)
        + "("
        + properties
        + ")";
  }
}
