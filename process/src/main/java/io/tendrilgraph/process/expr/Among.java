package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.row.Trail;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds when an expression gives one of the elements that a plan finds. The plan has its own
 * source, and runs when the first row is tested.
 *
 * @param reads the variable that the plan reads, if any: it runs again when that has changed
 */
public record Among(Expr element, Plan members, @Nullable Variable<?> reads) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    Expr.Evaluator elementOf = element.compile(scope);
    Subquery search = new Subquery(members, scope, Demand.BAG);
    MemoryBudget.Holding holding = scope.execution().budget().open();
    return new RowTest() {
      private final LongOpenHashSet cells = new LongOpenHashSet();
      private long version = -1;

      @Override
      public boolean test(long cell, @Nullable Object value, @Nullable Trail trail) {
        long latest = reads == null ? 0 : reads.version();
        if (version != latest) {
          version = latest;
          findMembers();
        }
        return elementOf.evaluate(cell, value, trail) instanceof ElementRef ref
            && cells.contains(ref.cell());
      }

      private void findMembers() {
        cells.clear();
        RowReader found = new RowReader(search.from(Cells.VALUE, null, 1, null));
        while (found.advance()) {
          cells.add(found.cell());
        }
        holding.set(2L * Long.BYTES * cells.size());
      }
    };
  }

  @Override
  public List<PlanNode> parts() {
    return List.of(element, members);
  }

  @Override
  public String toString() {
    return element + ".among(" + members + ")";
  }
}
