package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;

/**
 * What a name is bound to in a row. As in Gremlin, a row whose value is a map with that key gives
 * the map's entry instead.
 */
public record LabelRef(String label, Pop pop) implements Expr {
  public LabelRef(String label) {
    this(label, Pop.last);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.READS_PATH);
  }

  @Override
  public Footprint footprint() {
    return Footprint.NONE;
  }

  @Override
  public String toString() {
    return pop == Pop.last ? "@" + label : pop + "@" + label;
  }
}
