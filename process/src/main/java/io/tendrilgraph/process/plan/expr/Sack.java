package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * The value that a row carries along: the last that was set, or else the query's initial one. It
 * lies in the row's newest path node, so a query that uses it must ask for bindings or paths.
 */
public enum Sack implements Expr {
  INSTANCE;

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
    return "sack";
  }
}
