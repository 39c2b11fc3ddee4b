package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.row.Rows;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Begins a plan anew each time its input fills, so that in a loop's body a dedup, a limit or a
 * write acts on each level by itself.
 */
public record Afresh(Plan plan) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Filling filling = new Filling(input);
    Operator inner = plan.open(filling, scope.forEachRow(), demand);
    return new Operator() {
      private boolean running;

      @Override
      public @Nullable Rows next() {
        if (!running) {
          if (!filling.begin()) {
            return null;
          }
          inner.reset();
        }
        Rows rows = inner.next();
        running = rows != null;
        if (!running) {
          filling.finish();
        }
        return rows;
      }

      @Override
      public void reset() {
        running = false;
        input.reset();
      }
    };
  }

  @Override
  public boolean isRowWise() {
    return plan.isRowWise();
  }

  @Override
  public List<Plan> parts() {
    return List.of(plan);
  }

  @Override
  public String toString() {
    return "afresh(" + plan + ")";
  }

  /** An input up to the next time that it runs dry. */
  private static final class Filling implements Operator {
    private final Operator input;
    private @Nullable Rows first;
    private boolean dry = true;

    Filling(Operator input) {
      this.input = input;
    }

    boolean begin() {
      first = input.next();
      dry = first == null;
      return !dry;
    }

    /** Leaves no row for the next run. */
    void finish() {
      while (!dry) {
        next();
      }
    }

    @Override
    public @Nullable Rows next() {
      Rows rows = first != null || dry ? first : input.next();
      first = null;
      dry = rows == null;
      return rows;
    }

    @Override
    public void reset() {}
  }
}
