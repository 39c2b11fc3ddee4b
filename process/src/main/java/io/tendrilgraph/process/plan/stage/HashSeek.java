package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.PropertyPredicate;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Seek} for an equality that has no index: the build side of a hash join. Like a seek it
 * can give false matches, so a filter must follow. The graph must not change while it is open.
 *
 * @param label null for any
 */
public record HashSeek(ElementKind kind, @Nullable String label, String key, Expr value)
    implements Stage {
  /** The seek that finds the same elements without a hash table. */
  public Seek asSeek() {
    return new Seek(List.of(kind), label, List.of(new PropertyPredicate(key, Relation.EQ, value)));
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "hashed(" + asSeek() + ")";
  }
}
