package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.LabelRef;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.RetainLabels;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that a Gremlin write needs. A child that gives none is an error, in TinkerPop's words.
 */
final class Operand {
  private static final Operand[] NONE = {};

  private final Expr expr;
  private final Execution execution;

  /** Null for a constant, which is not worth compiling. */
  private final @Nullable Evaluator evaluator;

  Operand(Expr expr, Scope scope) {
    this.expr = expr;
    execution = scope.execution();
    evaluator = expr instanceof Constant ? null : compile(expr, scope.forEachRow());
  }

  /** A write asks for one row at a time, so {@code select('row').select('key')} runs no plan. */
  private static Evaluator compile(Expr expr, Scope scope) {
    if (!(expr instanceof FirstResult child)) {
      return scope.compile(expr);
    }
    List<Expr> selects = new ArrayList<>(2);
    for (Stage stage : child.plan().stages()) {
      if (stage instanceof Project move && move.expr() instanceof LabelRef) {
        selects.add(move.expr());
      } else if (!(stage instanceof RetainLabels)) {
        return scope.compile(expr);
      }
    }
    Evaluator[] chain = scope.compileAll(selects);
    return (cell, value, path) -> {
      Object result = Cells.result(cell, value);
      for (int i = 0; i < chain.length && result != Expr.NOTHING; i++) {
        result =
            result instanceof ElementRef ref
                ? chain[i].evaluate(ref.cell(), null, path)
                : chain[i].evaluate(Cells.VALUE, result, path);
      }
      return result;
    };
  }

  static Operand[] all(List<Expr> exprs, Scope scope) {
    Operand[] operands = exprs.isEmpty() ? NONE : new Operand[exprs.size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = new Operand(exprs.get(i), scope);
    }
    return operands;
  }

  /** A value, or an {@link ElementRef}. */
  @Nullable Object result(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (evaluator == null) {
      return ((Constant) expr).constant();
    }
    Object result = evaluator.evaluate(cell, value, path);
    if (result == Expr.NOTHING) {
      Object start = execution.object(cell, value);
      throw new IllegalArgumentException(
          "The provided traverser does not map to a value: "
              + start
              + "["
              + (start == null ? "null" : start.getClass().getSimpleName())
              + "]->"
              + expr);
    }
    return result;
  }

  /** The result as users see it. */
  @Nullable Object object(long cell, @Nullable Object value, @Nullable PathNode path) {
    return execution.object(result(cell, value, path));
  }

  /** The objects of some operands, in an array that has {@code spare} free places at its end. */
  static @Nullable Object[] objects(
      Operand[] operands, int spare, long cell, @Nullable Object value, @Nullable PathNode path) {
    @Nullable Object[] objects = new Object[operands.length + spare];
    for (int i = 0; i < operands.length; i++) {
      objects[i] = operands[i].object(cell, value, path);
    }
    return objects;
  }
}
