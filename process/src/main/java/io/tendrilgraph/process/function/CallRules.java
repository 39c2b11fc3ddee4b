package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.ArithmeticFault;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.ValueRules;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a language coerces a call's arguments, and what it makes of the call's faults. */
public interface CallRules extends Serializable {
  ValueRules valueRules();

  /** The result of a call with an argument of the wrong type, unless that is an error. */
  @Nullable Object onWrongArgument(Arguments arguments, WrongArgument wrong);

  /** The result of a call whose calculation has none, unless that is an error. */
  @Nullable Object onFault(Arguments arguments, ArithmeticFault fault);

  /** Runs a call. A language overrides this for what it checks in every call. */
  default @Nullable Object invoke(Arguments arguments) {
    return arguments.signature().builtin().apply(arguments);
  }

  default boolean isDeterministic(Builtin builtin) {
    return builtin.isDeterministic();
  }

  default boolean canFail(Builtin builtin) {
    return builtin.canFail();
  }

  /** The string that a value counts as, or null if it is of another type. */
  default @Nullable String asText(@Nullable Object value) {
    return value instanceof String text ? text : null;
  }

  /** The number that a value counts as, or null if it is of another type. */
  default @Nullable Number asNumber(@Nullable Object value) {
    return value instanceof Number number ? Numbers.widen(number) : null;
  }

  /** The list that a value counts as, or null if it is of another type. */
  default @Nullable List<?> asList(@Nullable Object value) {
    return value instanceof List<?> list ? list : null;
  }

  /** The map that a value counts as, or null if it is of another type. */
  default @Nullable Map<?, ?> asMap(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : null;
  }

  /** A value of any type, written as text. */
  default String toText(@Nullable Object value, GraphContext context) {
    return String.valueOf(value);
  }
}
