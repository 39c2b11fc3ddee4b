package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A language's operator or function, applied to the results of some expressions. */
public record FunctionCall(ScalarFunction function, List<Expr> operands) implements Expr {
  private static final Set<Trait> FAILING = Set.of(Trait.MAY_FAIL);
  private static final Set<Trait> VOLATILE = Set.of(Trait.VOLATILE);
  private static final Set<Trait> VOLATILE_AND_FAILING = Set.of(Trait.VOLATILE, Trait.MAY_FAIL);

  public FunctionCall(ScalarFunction function, Expr operand) {
    this(function, List.of(operand));
  }

  @Override
  public Set<Trait> traits() {
    if (function.isDeterministic()) {
      return function.canFail() ? FAILING : Trait.NONE;
    }
    return function.canFail() ? VOLATILE_AND_FAILING : VOLATILE;
  }

  @Override
  public String toString() {
    if (function.isInfix()) {
      return "(" + operands.get(0) + " " + function + " " + operands.get(1) + ")";
    }
    return operands.stream()
        .map(Expr::toString)
        .collect(Collectors.joining(",", function + "(", ")"));
  }
}
