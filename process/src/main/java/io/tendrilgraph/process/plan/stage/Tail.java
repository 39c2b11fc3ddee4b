package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Keeps the last rows, counted by bulk. In a loop, of each pass. */
public record Tail(long count) implements Stage {
  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public boolean drains() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "tail(" + count + ")";
  }
}
