package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A language's operator or function, applied to the results of some expressions. */
public record FunctionCall(ScalarFunction function, List<Expr> operands) implements Expr {

  public FunctionCall(ScalarFunction function, Expr operand) {
    this(function, List.of(operand));
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL, Trait.VOLATILE);
  }

  @Override
  public String toString() {
    return operands.stream()
        .map(Expr::toString)
        .collect(Collectors.joining(",", function + "(", ")"));
  }
}
