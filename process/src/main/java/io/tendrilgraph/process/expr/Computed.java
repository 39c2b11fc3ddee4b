package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A language's operator or function, applied to the results of some expressions. */
public record Computed(Operation operation, List<Expr> operands) implements Expr {
  /** A function of values. */
  public interface Operation extends Serializable {
    /** Any of the operands, and the result, may be {@link Expr#NOTHING}. */
    @Nullable Object apply(@Nullable Object[] operands);
  }

  public Computed(Operation operation, Expr operand) {
    this(operation, List.of(operand));
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = Expr.compileAll(operands, scope);
    @Nullable Object[] values = new Object[evaluators.length];
    return (cell, value, trail) -> {
      for (int i = 0; i < values.length; i++) {
        values[i] = execution.object(evaluators[i].evaluate(cell, value, trail));
      }
      return operation.apply(values);
    };
  }

  @Override
  public List<Expr> parts() {
    return operands;
  }

  @Override
  public String toString() {
    return operands.stream()
        .map(Expr::toString)
        .collect(Collectors.joining(",", operation + "(", ")"));
  }
}
