package io.tendrilgraph.process.language.typeql.runtime.call;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.language.typeql.runtime.expr.Tuple;
import io.tendrilgraph.process.optimizer.cost.EstimatedStage;
import io.tendrilgraph.process.optimizer.cost.RowEstimator;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Extends each row by each tuple that a function gives. A row with a missing argument is dropped.
 *
 * @param caller the function whose body this is in, if any
 * @param tail whether the caller returns the results as they are, and does nothing else with them
 */
public record Call(
    Routine callee, Tuple.Of arguments, List<Slot> results, @Nullable Routine caller, boolean tail)
    implements CustomStage, EstimatedStage {
  /** How many rows a function that returns a stream is taken to give. */
  public static final double STREAM_ROWS = 4;

  @Override
  public double rowsOut(RowEstimator estimator, double rowsIn) {
    return callee.streams() ? STREAM_ROWS * rowsIn : rowsIn;
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    // A function that sorts runs once more over the fixed point, to put its tuples in order.
    boolean solves = callee.cycle() != null && (recurses() || !callee.code().sorts());
    return solves
        ? new Solving(this, input, scope, demand)
        : new Running(this, input, scope, demand);
  }

  boolean recurses() {
    return callee.leadsBackTo(caller);
  }

  @Override
  public List<Expr> children() {
    return List.of(arguments);
  }

  @Override
  public String toString() {
    return "call(" + results + "=" + callee + arguments + ")";
  }

  private abstract static class Calling extends ExpandingOperator {
    final Call call;
    private final Evaluator argumentsOf;
    private boolean called;

    Calling(Call call, Operator input, Scope scope, Demand demand) {
      super(input, scope.execution(), demand);
      this.call = call;
      argumentsOf = scope.compile(call.arguments);
    }

    abstract void callWith(Tuple arguments);

    /** Adds some rows, and returns whether more may follow. */
    abstract boolean give(Batch out);

    @Override
    protected final void begin() {
      Tuple arguments =
          (Tuple)
              Objects.requireNonNull(
                  argumentsOf.evaluate(input.cell(), input.value(), input.path()));
      called = arguments.isComplete();
      if (called) {
        callWith(arguments);
      }
    }

    @Override
    protected final boolean expand(Batch out) {
      return called && give(out);
    }

    final void add(Batch out, @Nullable Object tuple) {
      PathNode path =
          ((Tuple) Objects.requireNonNull(tuple)).bind(call.results, execution, input.path());
      out.add(Cells.VALUE, null, input.bulk(), path);
    }
  }

  /** Runs the body for each row, and no further than the caller reads. */
  private static final class Running extends Calling {
    private static final int BYTES_PER_STAGE = 2048;

    private final Scope scope;
    private final Demand demand;
    private @Nullable Subquery body;
    private @Nullable Operator tuples;
    private @Nullable Tuple lastArguments;
    private @Nullable Object lastResult;

    Running(Call call, Operator input, Scope scope, Demand demand) {
      super(call, input, scope, demand);
      this.scope = scope;
      this.demand = demand;
    }

    @Override
    void callWith(Tuple arguments) {
      if (lastArguments != null && arguments.isExactly(lastArguments)) {
        return;
      }
      tuples =
          body()
              .from(
                  Cells.VALUE,
                  null,
                  1,
                  arguments.bind(call.callee.code().arguments(), execution, null));
      if (!call.callee.streams()) {
        Batch only = tuples.next();
        lastResult = only == null ? null : only.value(0);
        lastArguments = arguments;
      }
    }

    /** Opened at the first call, since functions that each call the next twice make a huge tree. */
    private Subquery body() {
      if (body == null) {
        List<Stage> stages = new ArrayList<>(call.callee.code().plan().stages());
        if (call.callee.streams()) {
          stages.add(new Dedup(Current.INSTANCE));
        }
        execution.budget().open().set((long) BYTES_PER_STAGE * stages.size());
        body = new Subquery(scope.optimize(new Plan(stages), demand), scope, demand);
      }
      return body;
    }

    @Override
    boolean give(Batch out) {
      if (!call.callee.streams()) {
        if (lastResult != null) {
          add(out, lastResult);
        }
        return false;
      }
      Batch rows = Objects.requireNonNull(tuples).next();
      for (int row = 0; rows != null && row < rows.size(); row++) {
        add(out, rows.value(row));
      }
      return rows != null;
    }
  }

  private static final class Solving extends Calling {
    private final FixedPoint fixedPoint;
    private Iterator<Tuple> tuples = Collections.emptyIterator();

    Solving(Call call, Operator input, Scope scope, Demand demand) {
      super(call, input, scope, demand);
      fixedPoint = new FixedPoint(scope);
    }

    @Override
    void callWith(Tuple arguments) {
      tuples = fixedPoint.answers(call.callee, arguments).iterator();
    }

    @Override
    boolean give(Batch out) {
      if (tuples.hasNext()) {
        add(out, tuples.next());
      }
      return tuples.hasNext();
    }
  }
}
