package io.tendrilgraph.process.plan.loop;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;

/** The reduction of a walk's routes to one Gremlin tree of their vertices. */
public record RouteTree(Expr route) implements WholeStreamStage {

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return Demand.BAG;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean reduces() {
    return true;
  }

  @Override
  public String toString() {
    return "tree";
  }
}
