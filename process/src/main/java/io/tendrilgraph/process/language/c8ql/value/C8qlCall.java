package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.function.Arguments;
import io.tendrilgraph.process.function.Builtin;
import io.tendrilgraph.process.function.CallRules;
import io.tendrilgraph.process.function.WrongArgument;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.ArithmeticFault;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.ValueRules;
import io.tendrilgraph.process.value.ValueType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a call in C8QL: a fault gives null and a warning.
 *
 * @param castsToNumbers whether any value counts as a number, as it does for an operator
 */
public record C8qlCall(Warnings warnings, Position at, boolean castsToNumbers)
    implements CallRules {
  @Override
  public ValueRules valueRules() {
    return C8qlRules.INSTANCE;
  }

  @Override
  public @Nullable Object onWrongArgument(Arguments arguments, WrongArgument wrong) {
    warnings.warn(
        "invalid argument type: "
            + arguments.signature()
            + " needs "
            + wrong.wanted()
            + ", not "
            + C8qlRules.describe(wrong.found()),
        at);
    return null;
  }

  @Override
  public @Nullable Object onFault(Arguments arguments, ArithmeticFault fault) {
    warnings.warn(
        fault.kind() == ArithmeticFault.Kind.DIVISION_BY_ZERO
            ? "division by zero"
            : "the result of " + arguments.signature() + " is out of range",
        at);
    return null;
  }

  /** A warning can be noticed. */
  @Override
  public boolean isDeterministic(Builtin builtin) {
    return builtin.isDeterministic() && !builtin.canFail();
  }

  @Override
  public @Nullable String asText(@Nullable Object value) {
    return C8qlRules.INSTANCE.typeOf(value) == ValueType.STRING ? String.valueOf(value) : null;
  }

  @Override
  public @Nullable Number asNumber(@Nullable Object value) {
    return castsToNumbers ? Casts.number(value) : value instanceof Number number ? number : null;
  }

  @Override
  public @Nullable Map<?, ?> asMap(@Nullable Object value) {
    return Documents.object(value);
  }

  @Override
  public String toText(@Nullable Object value, GraphContext context) {
    return Casts.text(value);
  }
}
