package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.function.Arguments;
import io.tendrilgraph.process.function.CallRules;
import io.tendrilgraph.process.function.WrongArgument;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.ArithmeticFault;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.process.value.ValueRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a call in TypeQL: an attribute counts as its value, and a missing argument gives no
 * result.
 */
public record TypeqlCall(Position at) implements CallRules {
  @Override
  public ValueRules valueRules() {
    return StandardRules.INSTANCE;
  }

  @Override
  public @Nullable Object invoke(Arguments arguments) {
    for (int i = 0; i < arguments.count(); i++) {
      if (Things.isMissing(arguments.get(i))) {
        return Expr.NOTHING;
      }
    }
    try {
      return CallRules.super.invoke(arguments);
    } catch (ArithmeticException overflow) {
      throw overflow(arguments);
    }
  }

  @Override
  public Object onWrongArgument(Arguments arguments, WrongArgument wrong) {
    String needs = arguments.signature() + " needs ";
    throw switch (wrong.wanted()) {
      case WrongArgument.INTEGER ->
          Things.wrongType("a place in a list is an integer", wrong.found(), at);
      case WrongArgument.LIST -> Things.wrongType(needs + "a list", wrong.found(), at);
      case WrongArgument.NUMBERS_OR_STRINGS ->
          Things.wrongType(needs + wrong.wanted(), Things.valueOf(wrong.found()), at);
      default -> Things.wrongType(needs + wrong.wanted(), wrong.found(), at);
    };
  }

  @Override
  public Object onFault(Arguments arguments, ArithmeticFault fault) {
    throw switch (fault.kind()) {
      case DIVISION_BY_ZERO -> at.invalid("Division by zero");
      case OVERFLOW -> overflow(arguments);
      case NOT_FINITE, NOT_WHOLE ->
          at.invalid(
              fault.left()
                  + " "
                  + arguments.signature()
                  + " "
                  + fault.right()
                  + " is not a finite number");
    };
  }

  private QueryException overflow(Arguments arguments) {
    return at.invalid("The result of " + arguments.signature() + " does not fit in 64 bits");
  }

  @Override
  public @Nullable String asText(@Nullable Object value) {
    return Comparison.isText(Things.valueOf(value)) ? String.valueOf(Things.valueOf(value)) : null;
  }

  @Override
  public @Nullable Number asNumber(@Nullable Object value) {
    return CallRules.super.asNumber(Things.valueOf(value));
  }

  @Override
  public @Nullable List<?> asList(@Nullable Object value) {
    return Things.members(value);
  }
}
