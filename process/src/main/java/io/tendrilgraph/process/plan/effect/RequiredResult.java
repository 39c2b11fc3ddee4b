package io.tendrilgraph.process.plan.effect;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** The result of a {@code by()} that it is an error to lack. */
public record RequiredResult(Expr expr, Subject subject) implements Expr {
  /** What TinkerPop's message calls the modulator's input. */
  public enum Subject {
    TRAVERSER,
    START
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL);
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public String toString() {
    return expr + "!";
  }
}
