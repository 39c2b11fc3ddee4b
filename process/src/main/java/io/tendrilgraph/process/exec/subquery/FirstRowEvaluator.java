package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.batch.RecentRefs;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.DistinctHop;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first row of a nested plan. A batch of outer rows goes through the plan's first stages
 * together, and the usual endings are worked out straight from their results.
 */
final class FirstRowEvaluator implements Evaluator {
  /** The most distinct elements of one row that are counted in a hash set. */
  private static final int MAX_HASHED = 1024;

  /** Works out every row's result. */
  private interface Batched {
    void evaluate(Batch rows, Column out);
  }

  private final Plan plan;
  private final Scope scope;
  private final boolean pure;
  private final boolean readsPath;

  // Each is opened at first need, since most queries need only one.
  private @Nullable Subquery single;
  private @Nullable Batched batched;

  FirstRowEvaluator(Plan plan, boolean pure, boolean readsPath, Scope scope) {
    this.plan = plan;
    this.scope = scope;
    this.pure = pure;
    this.readsPath = readsPath;
    single = pure ? null : new Subquery(plan, scope, Demand.FIRSTS);
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (single == null) {
      single = new Subquery(plan, scope, Demand.FIRSTS);
    }
    return first(single.from(cell, value, 1, path));
  }

  private static @Nullable Object first(Operator results) {
    Batch rows = results.next();
    return rows == null ? Expr.NOTHING : Cells.result(rows.cell(0), rows.value(0));
  }

  @Override
  public boolean isPure() {
    return pure;
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    if (batched == null && rows.size() >= BatchSubquery.MIN_ROWS) {
      batched = openBatched();
    }
    if (batched == null) {
      evaluateSingly(rows, out);
    } else {
      batched.evaluate(rows, out);
    }
  }

  private Batched openBatched() {
    List<Stage> stages = plan.stages();
    int last = stages.size() - 1;
    if (last > 0 && stages.get(last) == Count.INSTANCE) {
      Batched counted = openCounted(stages.subList(0, last - 1), stages.get(last - 1));
      if (counted != null) {
        return counted;
      }
    }
    SplitPlan split = split(stages, Demand.FIRSTS);
    if (split.tail().isEmpty()) {
      return firsts(open(split));
    }
    return split.repaysCopying()
        ? throughTail(new BatchSubquery(split, scope, Demand.FIRSTS))
        : this::evaluateSingly;
  }

  /** For a plan that ends in a stage and a count. Returns null if the batch cannot go that far. */
  private @Nullable Batched openCounted(List<Stage> before, Stage counted) {
    if (SplitPlan.isHop(counted)) {
      return null;
    }
    List<Stage> stages = new ArrayList<>(before);
    Stage ending = counted;
    if (counted instanceof DistinctHop fused) {
      stages.add(fused.hop());
      ending = fused.dedup();
    }
    if (ending instanceof Range range && range.low() == 0) {
      SplitPlan split = split(stages, Demand.EXACT);
      return split.tail().isEmpty() ? counts(open(split), range.high()) : null;
    }
    if (ending instanceof Dedup dedup && dedup.key() == Current.INSTANCE) {
      SplitPlan split = split(stages, Demand.SET);
      return split.tail().isEmpty() && endsOnElements(stages) ? distinctCounts(open(split)) : null;
    }
    stages.add(ending);
    SplitPlan split = split(stages, Demand.BAG);
    return split.tail().isEmpty() ? counts(open(split), Long.MAX_VALUE) : null;
  }

  private static boolean endsOnElements(List<Stage> stages) {
    int last = stages.size() - 1;
    while (last >= 0 && stages.get(last).staysInPlace()) {
      last--;
    }
    return last >= 0 && (SplitPlan.isHop(stages.get(last)) || stages.get(last) instanceof EdgeEnds);
  }

  private SplitPlan split(List<Stage> stages, Demand demand) {
    return SplitPlan.of(stages, demand, scope.execution());
  }

  private BatchRun open(SplitPlan split) {
    return new BatchRun(split.head(), scope, split.between(), readsPath);
  }

  private static Batched firsts(BatchRun run) {
    return (rows, out) -> {
      run.begin(rows);
      for (int row = 0; row < rows.size(); row++) {
        run.moveTo(row, 1);
        if (run.advance()) {
          out.set(row, run.rows().cell(run.row()), run.rows().value(run.row()));
        } else {
          out.setAbsent(row);
        }
      }
    };
  }

  private static Batched counts(BatchRun run, long most) {
    return (rows, out) -> {
      run.begin(rows);
      for (int row = 0; row < rows.size(); row++) {
        run.moveTo(row, 1);
        long count = 0;
        while (count < most && run.advance()) {
          count++;
        }
        out.setBits(row, Column.LONG, count);
      }
    };
  }

  private Batched distinctCounts(BatchRun run) {
    RecentRefs seen = new RecentRefs();
    return (rows, out) -> {
      run.begin(rows);
      for (int row = 0; row < rows.size(); row++) {
        run.moveTo(row, 1);
        long count = countDistinct(run, seen);
        if (count < 0) {
          out.set(row, evaluate(rows, row));
        } else {
          out.setBits(row, Column.LONG, count);
        }
      }
    };
  }

  /** Returns -1 for elements from outside the store, or so many that a bit set is better. */
  private static long countDistinct(BatchRun run, RecentRefs seen) {
    seen.clear();
    long count = 0;
    while (run.advance()) {
      long cell = run.rows().cell(run.row());
      if (cell == Cells.VALUE || count == MAX_HASHED) {
        return -1;
      }
      count += seen.add(cell) ? 1 : 0;
    }
    return count;
  }

  private Batched throughTail(BatchSubquery subquery) {
    return (rows, out) -> {
      subquery.begin(rows);
      long bytes = 0;
      for (int row = 0; row < rows.size(); row++) {
        bytes = hold(first(subquery.from(row, 1)), out, row, bytes);
      }
    };
  }

  private void evaluateSingly(Batch rows, Column out) {
    long bytes = 0;
    for (int row = 0; row < rows.size(); row++) {
      bytes = hold(evaluate(rows, row), out, row, bytes);
    }
  }

  /** Stores a result. The batch fails if its lists and maps do not fit in the budget together. */
  private long hold(@Nullable Object result, Column out, int row, long heldBefore) {
    out.set(row, result);
    long bytes =
        result instanceof ArrayList<?> list
            ? HeapSize.ofItems(list.size())
            : out.type(row) == Column.OBJECT ? HeapSize.beyondFixed(result) : 0;
    if (bytes > 0) {
      scope.execution().requireRoom(heldBefore + bytes);
    }
    return heldBefore + bytes;
  }
}
