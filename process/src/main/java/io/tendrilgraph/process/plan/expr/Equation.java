package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/**
 * Gremlin's {@code math()}: a Double, or nothing if an operand has no result.
 *
 * @param operands one for each variable
 */
public record Equation(String text, List<String> variables, List<Expr> operands) implements Expr {
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return "math(" + text + ")" + operands;
  }
}
