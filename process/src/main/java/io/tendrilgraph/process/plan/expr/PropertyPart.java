package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Locale;
import java.util.Set;

/** A property's key, its value, or the element that has it. */
public enum PropertyPart implements Expr {
  KEY,
  VALUE,
  ELEMENT;

  private static final Set<Trait> TRAITS = Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL);

  @Override
  public Set<Trait> traits() {
    return TRAITS;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
