package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.LooksAhead;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.jspecify.annotations.Nullable;

/**
 * Runs some stages on a whole batch of outer rows, and hands out the results of one outer row after
 * another. The stages {@linkplain Stage#keepsOrderAndBulks keep order and bulks}, so the bulk
 * column is free to carry the outer row's tag: its position plus one.
 *
 * <p>As an operator, it gives the current outer row's results.
 */
final class BatchRun implements Operator {
  /** How many outer rows go in at once, and how many unwanted results are read before a restart. */
  private static final int CHUNK = 256;

  private static final Batch NO_ROWS = new Batch();

  private final Operator results;
  private final boolean keepsPaths;
  private final Batch out = new Batch();

  private Batch outer = NO_ROWS;
  private int fed;
  private long tag;
  private long bulk;

  /** After a failure outer rows go in singly, so that only the row that causes it raises it. */
  private boolean singly;

  /** Set by a gate that ends the stream early, to be rid of a long list that nobody wants. */
  private boolean abandoned;

  private boolean drained;
  private Batch rows = NO_ROWS;
  private int next;

  /** How many results of the current outer row have been handed out. */
  private long given;

  BatchRun(List<Stage> stages, Scope scope, Demand demand, boolean keepsPaths) {
    this.keepsPaths = keepsPaths;
    Scope inner = scope.forEachRow();
    int hopsLeft = SplitPlan.hops(stages);
    Operator operator = new OuterRows();
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      operator = inner.open(stage, operator, demand);
      LooksAhead.inform(operator, stages, i + 1, inner);
      if (demand.ordered() && SplitPlan.isHop(stage)) {
        operator = new Gate(operator, /* slices= */ --hopsLeft > 0);
      }
    }
    results = operator;
  }

  /** The batch must stay as it is while its rows are asked for. */
  void begin(Batch outerRows) {
    outer = outerRows;
    singly = false;
    tag = 1;
    restart();
  }

  /** Turns to an outer row after the last one, whose results are to have some bulk. */
  void moveTo(int row, long resultBulk) {
    tag = row + 1L;
    bulk = resultBulk;
    given = 0;
    if (singly) {
      restart();
    }
  }

  /** Moves to the outer row's next result, which is then at {@link #row} of {@link #rows}. */
  boolean advance() {
    if (!seek()) {
      return false;
    }
    next++;
    given++;
    return true;
  }

  Batch rows() {
    return rows;
  }

  int row() {
    return next - 1;
  }

  @Override
  public @Nullable Batch next() {
    if (!seek()) {
      return null;
    }
    out.clear();
    do {
      out.add(rows, next++);
      out.setBulk(out.size() - 1, bulk);
    } while (next < rows.size() && rows.bulk(next) == tag);
    given += out.size();
    return out;
  }

  /** Does nothing: {@link #moveTo} begins the next stream. */
  @Override
  public void reset() {}

  /** Passes over the results of earlier outer rows, and returns whether this one has another. */
  private boolean seek() {
    while (true) {
      for (; next < rows.size(); next++) {
        long owner = rows.bulk(next);
        if (owner >= tag) {
          return owner == tag;
        }
      }
      if (drained) {
        return false;
      }
      try {
        pull();
      } catch (TraversalInterruptedException timeOut) {
        throw timeOut;
      } catch (RuntimeException failure) {
        if (singly) {
          throw failure;
        }
        goOnSingly();
      }
    }
  }

  private void pull() {
    Batch pulled = results.next();
    if (pulled == null && abandoned) {
      restart();
    } else {
      rows = pulled == null ? NO_ROWS : pulled;
      next = 0;
      drained = pulled == null;
    }
  }

  private void goOnSingly() {
    singly = true;
    restart();
    for (long skipped = 0; skipped < given && seek(); skipped++) {
      next++;
    }
  }

  private void restart() {
    results.reset();
    fed = 0;
    rows = NO_ROWS;
    next = 0;
    drained = false;
    abandoned = false;
  }

  /** The outer rows from the current one on, tagged. */
  private final class OuterRows implements Operator {
    private final Batch tagged = new Batch();

    @Override
    public @Nullable Batch next() {
      fed = Math.max(fed, (int) tag - 1);
      int end = singly ? (int) tag : Math.min(outer.size(), fed + CHUNK);
      tagged.clear();
      for (; fed < end; fed++) {
        tagged.add(
            outer.cell(fed), outer.value(fed), fed + 1L, keepsPaths ? outer.path(fed) : null);
      }
      return tagged.orNull();
    }

    @Override
    public void reset() {}
  }

  /**
   * Follows a hop whose consumer may stop early, and drops the rows of outer rows that are done
   * with. Before another hop it lets each outer row's rows through in growing slices, as a plan
   * that is run for one row does.
   */
  private final class Gate implements Operator {
    private final Operator input;
    private final boolean slices;
    private final Batch slice = new Batch();
    private Batch held = NO_ROWS;
    private int at;
    private long lastOwner;
    private long letThrough;

    Gate(Operator input, boolean slices) {
      this.input = input;
      this.slices = slices;
    }

    @Override
    public @Nullable Batch next() {
      while (!abandoned) {
        while (at < held.size() && held.bulk(at) < tag) {
          at++;
        }
        if (at < held.size()) {
          return take();
        }
        Batch pulled = input.next();
        held = pulled == null ? NO_ROWS : pulled;
        at = 0;
        if (pulled == null) {
          return null;
        }
        abandoned = pulled.size() >= CHUNK && pulled.bulk(pulled.size() - 1) < tag;
      }
      return null;
    }

    private Batch take() {
      int end = slices ? endOfSlice() : held.size();
      Batch taken = held.slice(at, end, slice);
      at = end;
      if (end == held.size()) {
        held = NO_ROWS;
      }
      return taken;
    }

    private int endOfSlice() {
      long allowed = 4 * letThrough;
      for (int end = at; end < held.size(); end++) {
        if (held.bulk(end) != lastOwner) {
          lastOwner = held.bulk(end);
          letThrough = 0;
          allowed = 1;
        } else if (letThrough >= allowed) {
          return end;
        }
        letThrough++;
      }
      return held.size();
    }

    @Override
    public void reset() {
      held = NO_ROWS;
      lastOwner = 0;
      input.reset();
    }
  }
}
