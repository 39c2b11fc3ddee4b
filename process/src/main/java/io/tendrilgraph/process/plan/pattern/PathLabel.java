package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** What a label is bound to in the path, even if the row is on a map that has it as a key. */
public record PathLabel(String label) implements Expr {
  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_PATH;
  }

  @Override
  public String toString() {
    return "@" + label;
  }
}
