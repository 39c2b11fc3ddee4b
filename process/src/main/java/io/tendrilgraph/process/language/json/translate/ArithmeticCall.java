package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.function.Arguments;
import io.tendrilgraph.process.function.BuiltinCall;
import io.tendrilgraph.process.function.CallRules;
import io.tendrilgraph.process.function.MathFunction;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.function.WrongArgument;
import io.tendrilgraph.process.language.json.syntax.JsonPath;
import io.tendrilgraph.process.language.json.value.JsonRules;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.ArithmeticFault;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.ValueRules;
import java.util.Locale;
import java.util.Objects;

/**
 * The rules of an arithmetic operator: it takes numbers only, and its errors say where it was
 * written.
 */
record ArithmeticCall(JsonPath place) implements CallRules {
  private static final Signature ADD_TO_SACK = new Signature("add", 2, ArithmeticCall::addToSack);

  static ScalarFunction of(MathFunction operator, JsonPath place) {
    Signature signature = new Signature(operator.name().toLowerCase(Locale.ROOT), 1, 2, operator);
    return new BuiltinCall(signature, new ArithmeticCall(place));
  }

  /** Adds a property to a sack. A missing property changes nothing, and an unset sack is 0. */
  static ScalarFunction sackSum(JsonPath place) {
    return new BuiltinCall(ADD_TO_SACK, new ArithmeticCall(place));
  }

  private static Object addToSack(Arguments terms) {
    return terms.get(1) == Expr.NOTHING
        ? Expr.NOTHING
        : MathFunction.ADD.apply(
            terms.with(Objects.requireNonNullElse(terms.get(0), 0L), terms.get(1)));
  }

  @Override
  public ValueRules valueRules() {
    return JsonRules.VALUES;
  }

  @Override
  public Object onWrongArgument(Arguments arguments, WrongArgument wrong) {
    String found = wrong.found() == null ? "null or a missing property" : Excerpt.of(wrong.found());
    throw place.invalid("this needs numbers, and got " + found + ".");
  }

  @Override
  public Object onFault(Arguments arguments, ArithmeticFault fault) {
    throw place.invalid(
        switch (fault.kind()) {
          case DIVISION_BY_ZERO -> "this divides by zero.";
          case OVERFLOW, NOT_FINITE -> "this overflows 64 bits.";
          case NOT_WHOLE -> "this needs whole numbers.";
        });
  }
}
