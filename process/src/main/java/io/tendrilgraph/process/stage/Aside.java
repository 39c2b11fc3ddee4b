package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Feed;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Rows;
import java.util.List;

/** Runs a plan on a copy of the whole stream, even an empty one, and then passes the stream on. */
public record Aside(Plan plan) implements WholeStreamStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Feed feed = new Feed();
    Operator aside = plan.open(feed, scope, Demand.BAG);
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Rows act(Rows all) {
        Rows copy = new Rows();
        copy.addAll(all);
        aside.reset();
        feed.offer(copy);
        aside.count();
        return all;
      }
    };
  }

  @Override
  public List<Plan> parts() {
    return List.of(plan);
  }

  @Override
  public String toString() {
    return "aside(" + plan + ")";
  }
}
