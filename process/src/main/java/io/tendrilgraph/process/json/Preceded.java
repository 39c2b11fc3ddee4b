package io.tendrilgraph.process.json;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.row.Rows;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An entry's plan, as a traversal that stands for its whole request.
 *
 * @param earlier the names of the entries before it
 * @param prelude runs those entries, and tells whether this one's condition holds
 */
record Preceded(Set<String> earlier, BooleanSupplier prelude, Plan plan) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Operator entry = plan.open(input, scope, demand);
    return new Operator() {
      private boolean begun;
      private boolean runs;

      @Override
      public @Nullable Rows next() {
        if (!begun) {
          begun = true;
          runs = prelude.getAsBoolean();
        }
        return runs ? entry.next() : null;
      }

      @Override
      public void reset() {
        begun = false;
        entry.reset();
      }
    };
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public List<Plan> parts() {
    return List.of(plan);
  }

  @Override
  public String toString() {
    return "after" + earlier + "." + plan;
  }
}
