package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a request's earlier entries and then its last one, so that one traversal can stand for the
 * whole request.
 *
 * @param earlier the names of the entries before it
 * @param prelude runs those entries, and tells whether this one's condition holds
 * @param writes whether the request changes the graph
 */
public record WithPrelude(Set<String> earlier, BooleanSupplier prelude, boolean writes, Plan plan)
    implements CustomStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Operator entry = scope.open(plan, input, demand);
    return new Operator() {
      private boolean begun;
      private boolean runs;

      @Override
      public @Nullable Batch next() {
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
  public Set<Trait> traits() {
    return writes
        ? Set.of(Trait.MAY_FAIL, Trait.VOLATILE, Trait.WRITES)
        : Set.of(Trait.MAY_FAIL, Trait.VOLATILE);
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return own;
  }

  @Override
  public String toString() {
    return "after" + earlier + "." + plan;
  }
}
