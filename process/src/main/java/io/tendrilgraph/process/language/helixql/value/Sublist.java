package io.tendrilgraph.process.language.helixql.value;

import io.tendrilgraph.process.function.Lists;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Numbers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes a list and two positions, for a {@code RANGE} whose bounds are not known before the query
 * runs.
 */
public record Sublist(Position at) implements ScalarFunction {
  /** A bound of a {@code RANGE}. */
  public static long position(@Nullable Object bound, Position at) {
    Long whole = Numbers.whole(bound);
    if (whole != null && whole >= 0) {
      return whole;
    }
    throw at.invalid(
        "RANGE needs whole numbers from 0 up, not "
            + Excerpt.of(bound == Expr.NOTHING ? null : bound));
  }

  @Override
  public List<?> apply(@Nullable Object[] operands, GraphContext context) {
    List<?> all = (List<?>) Objects.requireNonNull(operands[0]);
    long to = position(operands[2], at);
    return Lists.range(all, position(operands[1], at), to);
  }

  @Override
  public boolean isDeterministic() {
    return true;
  }

  @Override
  public String toString() {
    return "range";
  }
}
