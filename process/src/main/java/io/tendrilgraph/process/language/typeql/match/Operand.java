package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.value.RelationTest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A translated expression.
 *
 * @param variable the variable that is the whole of it, if one is
 * @param fallible whether some values could make it fail, or take long
 */
public record Operand(
    Expr expr, List<Variable> reads, @Nullable Variable variable, boolean fallible) {
  public static Operand of(Variable variable) {
    return new Operand(variable.read(), List.of(variable), variable, /* fallible= */ false);
  }

  /** A comparison with this as a test that indexes can serve, if it is a fitting constant. */
  @Nullable RelationTest test(Comparison comparison) {
    return expr instanceof Constant constant ? comparison.against(constant.constant()) : null;
  }

  @Override
  public String toString() {
    return expr.toString();
  }
}
