package io.tendrilgraph.process.language.json.value;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.value.NumberArithmetic;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.process.value.ValueRules;

/** The format's rules for values. */
public final class JsonRules {
  public static final ValueRules VALUES =
      new StandardRules(
          new NumberArithmetic(
              NumberArithmetic.Option.WHOLE_REMAINDER_ONLY,
              NumberArithmetic.Option.NO_INFINITY,
              NumberArithmetic.Option.SUM_OVERFLOW_TO_DOUBLE));

  private JsonRules() {}

  static QueryException tooLarge(ArithmeticException cause) {
    return QueryException.invalid(cause.getMessage() + ".");
  }
}
