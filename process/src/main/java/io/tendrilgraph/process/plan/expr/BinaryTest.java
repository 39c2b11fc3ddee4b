package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.PBiPredicate;

/** Holds when two expressions give results that stand in a relation. */
public record BinaryTest(Expr left, PBiPredicate<Object, Object> relation, Expr right)
    implements Condition {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return left + "." + relation.getPredicateName() + "(" + right + ")";
  }
}
