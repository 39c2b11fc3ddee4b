package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression, with what the planner must know to place it.
 *
 * @param reads the variables that must be bound first
 * @param variable the variable that is the whole expression, if one is
 * @param fallible whether some values could make it fail, or take long
 */
public record Operand(
    Expr expr, List<PatternVariable> reads, @Nullable PatternVariable variable, boolean fallible) {
  public static Operand of(PatternVariable variable) {
    return new Operand(variable.read(), List.of(variable), variable, /* fallible= */ false);
  }

  @Override
  public String toString() {
    return expr.toString();
  }
}
