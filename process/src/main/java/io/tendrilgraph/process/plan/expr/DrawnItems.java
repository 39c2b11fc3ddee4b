package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Seed;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Items of the row's collection or array, or entries of its map, in a random order. Any other value
 * is its own result.
 *
 * @param count how many are drawn, or null to shuffle all. A sample of all is left as it is.
 */
public record DrawnItems(@Nullable Integer count, @Nullable Seed seed) implements Expr {
  private static final Set<Trait> TRAITS = Set.of(Trait.READS_CURRENT, Trait.VOLATILE);

  @Override
  public Set<Trait> traits() {
    return TRAITS;
  }

  @Override
  public Footprint footprint() {
    return Seed.footprint(seed);
  }

  @Override
  public String toString() {
    return count == null ? "shuffleItems" : "sampleItems(" + count + ")";
  }
}
