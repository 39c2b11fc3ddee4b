package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** A map of those of some labels that are bound, as {@code match} gives it. */
public record LabelMap(List<String> labels) implements Expr {
  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_PATH;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public String toString() {
    return "bindings" + labels;
  }
}
