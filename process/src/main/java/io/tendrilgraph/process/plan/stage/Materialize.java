package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;

/** Lets everything before it finish, effects included, before anything after it begins. */
public enum Materialize implements WholeStreamStage {
  INSTANCE;

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public boolean keepsEveryRow() {
    return true;
  }

  @Override
  public boolean allowsEarlierFilter() {
    return true;
  }

  @Override
  public String toString() {
    return "gather";
  }
}
