package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.function.Arguments;
import io.tendrilgraph.process.function.Builtin;
import io.tendrilgraph.process.function.BuiltinCall;
import io.tendrilgraph.process.function.CallRules;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.function.WrongArgument;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.ArithmeticFault;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.ValueRules;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a call in SurrealQL. Nothing is coerced, and arity is checked only when the call
 * runs.
 *
 * @param isOperator whether it was written between its operands, which changes the errors
 */
public record SurrealqlCall(Position at, boolean isOperator) implements CallRules {
  public static ScalarFunction of(Signature function, Position at) {
    return new BuiltinCall(function, new SurrealqlCall(at, /* isOperator= */ false));
  }

  public static QueryException incorrect(String function, String cause, Position at) {
    return at.invalid("Incorrect arguments for function " + function + "(): " + cause);
  }

  @Override
  public ValueRules valueRules() {
    return SurrealqlRules.INSTANCE;
  }

  @Override
  public @Nullable Object invoke(Arguments arguments) {
    Signature function = arguments.signature();
    int count = arguments.count();
    if (!function.accepts(count)) {
      int min = function.minArguments();
      int max = function.maxArguments();
      String wanted = min == max ? "" + min : count < min ? "at least " + min : "at most " + max;
      throw incorrect(function.name(), "it takes " + wanted + ", not " + count, at);
    }
    return CallRules.super.invoke(arguments);
  }

  @Override
  public boolean canFail(Builtin builtin) {
    return true;
  }

  @Override
  public Object onWrongArgument(Arguments arguments, WrongArgument wrong) {
    String name = arguments.signature().name();
    if (isOperator) {
      throw cannot(name, arguments.get(0), arguments.get(1), "", arguments);
    }
    String found = new Records(arguments.context()).show(wrong.found());
    throw incorrect(
        name,
        "argument " + (wrong.index() + 1) + " must be " + wrong.wanted() + ", not " + found,
        at);
  }

  @Override
  public Object onFault(Arguments arguments, ArithmeticFault fault) {
    String operation =
        switch (fault.operation()) {
          case ADD -> "addition";
          case SUBTRACT -> "subtraction";
          case MULTIPLY -> "multiplication";
          case DIVIDE -> "division";
          case REMAINDER -> "remainder";
          case POWER -> "exponentiation";
        };
    String reason =
        fault.kind() == ArithmeticFault.Kind.DIVISION_BY_ZERO
            ? ": the divisor is zero"
            : ": the result does not fit in 64 bits";
    throw cannot(operation, fault.left(), fault.right(), reason, arguments);
  }

  private QueryException cannot(
      String operation,
      @Nullable Object a,
      @Nullable Object b,
      String reason,
      Arguments arguments) {
    Records records = new Records(arguments.context());
    return at.invalid(
        "Cannot perform "
            + operation
            + " with "
            + records.show(a)
            + " and "
            + records.show(b)
            + reason);
  }

  /** An operator's error quotes a number as it was given. */
  @Override
  public @Nullable Number asNumber(@Nullable Object value) {
    return isOperator && value instanceof Number number ? number : CallRules.super.asNumber(value);
  }

  @Override
  public String toText(@Nullable Object value, GraphContext context) {
    return Notation.raw(new Records(context).named(value));
  }
}
