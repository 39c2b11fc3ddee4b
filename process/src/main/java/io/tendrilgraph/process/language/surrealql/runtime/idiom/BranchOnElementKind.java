package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Cells;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs one plan for each row that is a vertex, and another for any other row. Nearly all arrows
 * start at vertices, so the second plan is built only when needed, and is not explained.
 */
public record BranchOnElementKind(Plan fromVertex, Later otherwise) implements CustomStage {
  /** Makes a plan that reads no slot which the first does not. */
  public interface Later extends Serializable {
    Plan plan();
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    RowReader starts = new RowReader(input);
    return new Operator() {
      private final @Nullable Subquery[] plans = new Subquery[2];
      private @Nullable Operator running;

      @Override
      public @Nullable Batch next() {
        Batch rows = running == null ? null : running.next();
        while (rows == null && starts.advance()) {
          running = begin();
          rows = running.next();
        }
        running = rows == null ? null : running;
        return rows;
      }

      @Override
      public long count() {
        long count = 0;
        while (starts.advance()) {
          count = Bulks.add(count, begin().count());
        }
        return count;
      }

      private Operator begin() {
        int which = Cells.isVertex(starts.cell()) ? 0 : 1;
        Subquery plan = plans[which];
        if (plan == null) {
          plan =
              new Subquery(
                  which == 0 ? fromVertex : scope.optimize(otherwise.plan(), demand),
                  scope,
                  demand);
          plans[which] = plan;
        }
        return plan.from(starts.cell(), starts.value(), starts.bulk(), starts.path());
      }

      @Override
      public void reset() {
        running = null;
        starts.reset();
      }
    };
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return Usage.of(own.demand()).countedOnly(own.onlyCounted());
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public String toString() {
    return fromVertex.toString();
  }
}
