package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.SingleRows;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Rows;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves each row to an expression's result, and drops the rows that have none. */
public record Move(Expr expr) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Expr.Evaluator evaluator = expr.compile(scope);
    if (evaluator.gainsByBatch()) {
      return new ByChunk(input, execution, demand, evaluator);
    }
    // Results can be costly, so a consumer that may stop early gets few at first.
    return new ExpandingOperator(SingleRows.guarding(expr, input, demand), execution, demand) {
      @Override
      protected boolean expand(Rows out) {
        Object result = evaluator.evaluate(input.cell(), input.value(), input.trail());
        if (result != Expr.NOTHING) {
          addMoved(out, result);
        }
        return false;
      }
    };
  }

  /** Evaluates for some rows at a time: few at first, if the consumer may stop early. */
  private static final class ByChunk extends ExpandingOperator {
    private static final int LARGEST = 64;

    private final Expr.Evaluator evaluator;
    private final int firstSize;
    private final Rows chunk = new Rows();
    private @Nullable Object[] results = {};
    private int taken;
    private int size;

    ByChunk(Operator input, Execution execution, Demand demand, Expr.Evaluator evaluator) {
      super(input, execution, demand);
      this.evaluator = evaluator;
      firstSize = demand.ordered() ? 1 : LARGEST;
      size = firstSize;
    }

    @Override
    protected boolean expand(Rows out) {
      if (taken == chunk.size()) {
        evaluateAhead();
      }
      Object result = results[taken++];
      if (result != Expr.NOTHING) {
        addMoved(out, result);
      }
      return false;
    }

    private void evaluateAhead() {
      chunk.clear();
      taken = 0;
      int end = Math.min(input.rows().size(), input.row() + size);
      for (int row = input.row(); row < end; row++) {
        chunk.add(input.rows(), row);
      }
      size = Math.min(LARGEST, 4 * size);
      results = ObjectArrays.grow(results, chunk.size(), 0);
      evaluator.evaluateAll(chunk, results);
    }

    @Override
    public void reset() {
      chunk.clear();
      taken = 0;
      size = firstSize;
      super.reset();
    }
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<Expr> parts() {
    return List.of(expr);
  }

  @Override
  public String toString() {
    return "move(" + expr + ")";
  }
}
