package io.tendrilgraph.process.language.surrealql.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An ad hoc function of some expressions' results, which may read records. */
public record Formula(String name, Body body, List<Expr> operands) implements CustomExpr {
  /** The operation. It may not keep the array. */
  public interface Body extends Serializable {
    @Nullable Object apply(Records records, @Nullable Object[] values);
  }

  public Formula(String name, Body body, Expr... operands) {
    this(name, body, List.of(operands));
  }

  @Override
  public Evaluator compile(Scope scope) {
    Records records = new Records(scope.execution());
    Evaluator[] evaluators = scope.compileAll(operands);
    @Nullable Object[] values = new Object[evaluators.length];
    return (cell, value, path) -> {
      for (int i = 0; i < values.length; i++) {
        values[i] = evaluators[i].evaluate(cell, value, path);
      }
      return body.apply(records, values);
    };
  }

  /** A body may raise an error, and those of recursions keep state. */
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL, Trait.VOLATILE);
  }

  @Override
  public String toString() {
    return operands.stream().map(Expr::toString).collect(Collectors.joining(",", name + "(", ")"));
  }
}
