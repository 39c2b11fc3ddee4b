package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import io.tendrilgraph.process.plan.expr.Current;
import java.util.List;
import java.util.Set;

/** Turns the whole stream into new rows, by a reduction of some expressions' results. */
public record Aggregate(AggregateFunction function, List<Expr> inputs) implements WholeStreamStage {
  /** The list of all rows. */
  public static final Aggregate FOLD = new Aggregate(Fold.INSTANCE, List.of(Current.INSTANCE));

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return function.isOrdered() ? Demand.EXACT : Demand.BAG;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL);
  }

  @Override
  public boolean reduces() {
    return true;
  }

  @Override
  public String toString() {
    return function.toString() + inputs;
  }
}
