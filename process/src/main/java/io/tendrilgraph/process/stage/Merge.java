package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.expr.Current;
import io.tendrilgraph.process.row.RowTable;
import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Merges equal rows by adding their bulks, so that later stages work on each once.
 *
 * @param window how many distinct rows are gathered before they are handed on
 */
public record Merge(int window) implements Stage {
  /** The window when no consumer could tell it from another. */
  private static final int FREE_WINDOW = 1 << 18;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    if (!demand.counted() && execution.tracking() == Tracking.NOTHING) {
      return new Dedup(Current.INSTANCE).open(input, scope, demand);
    }
    int size =
        demand.ordered() || execution.tracking() != Tracking.NOTHING
            ? window
            : Math.max(window, FREE_WINDOW);
    return new Merging(input, execution, size);
  }

  @Override
  public String toString() {
    return "merge";
  }

  private static final class Merging implements Operator {
    private final Operator source;
    private final RowReader input;
    private final int window;
    private final RowTable table = new RowTable();
    private final MemoryBudget.Holding holding;

    Merging(Operator source, Execution execution, int window) {
      this.source = source;
      this.input = new RowReader(source);
      this.window = window;
      holding = execution.budget().open();
    }

    @Override
    public @Nullable Rows next() {
      table.clear();
      while (table.size() < window && input.advance()) {
        table.merge(input.rows(), input.row());
        if (!input.hasRowInHand()) {
          holding.set(table.bytes());
        }
      }
      return table.rows().orNull();
    }

    @Override
    public Operator unmerged() {
      return source;
    }

    @Override
    public long count() {
      return source.count();
    }

    @Override
    public void reset() {
      input.reset();
    }
  }
}
