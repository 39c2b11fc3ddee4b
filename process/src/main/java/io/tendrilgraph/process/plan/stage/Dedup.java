package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.function.EqualityKey;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.value.ValueRules;
import java.util.Set;

/**
 * Keeps the first row for each result of {@code key}, with a bulk of one. In a loop it remembers
 * across passes.
 */
public record Dedup(Expr key) implements Stage {

  @Override
  public boolean isRowWise() {
    return false;
  }

  /** Order matters to an unordered consumer too, unless rows with one key cannot be told apart. */
  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return !demand.ordered() && key == Current.INSTANCE && tracking == Tracking.NOTHING
        ? Demand.SET
        : Demand.FIRSTS;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  /** Keeps the first row of each value, by a language's equality. */
  public static Dedup ofValues(ValueRules rules) {
    return new Dedup(new FunctionCall(new EqualityKey(rules), Current.INSTANCE));
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public String toString() {
    return key == Current.INSTANCE ? "dedup" : "dedup(" + key + ")";
  }
}
