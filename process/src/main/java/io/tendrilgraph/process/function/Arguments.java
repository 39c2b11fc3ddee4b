package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Arithmetic;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.ValueRules;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call. Each is read as the type that the function needs, by the language's
 * {@link CallRules}; one of another type raises a {@link WrongArgument}.
 */
public final class Arguments {
  private final BuiltinCall call;
  private final @Nullable Object[] values;
  private final GraphContext context;

  Arguments(BuiltinCall call, @Nullable Object[] values, GraphContext context) {
    this.call = call;
    this.values = values;
    this.context = context;
  }

  /** The same call with other arguments, to pass on to another function. */
  public Arguments with(@Nullable Object... others) {
    return new Arguments(call, others, context);
  }

  public Signature signature() {
    return call.signature();
  }

  public GraphContext context() {
    return context;
  }

  public ValueRules rules() {
    return call.rules().valueRules().in(context);
  }

  public int count() {
    return values.length;
  }

  public @Nullable Object get(int index) {
    return values[index];
  }

  /** The arguments from a position on, in a list that must not outlive the call. */
  public List<?> from(int index) {
    return Arrays.asList(values).subList(index, values.length);
  }

  public boolean isText(int index) {
    return call.rules().asText(values[index]) != null;
  }

  public boolean isNumber(int index) {
    return call.rules().asNumber(values[index]) != null;
  }

  public String text(int index) {
    return text(index, values[index]);
  }

  /** An item of the argument at {@code index}, as a string. */
  public String text(int index, @Nullable Object item) {
    return require(call.rules().asText(item), index, WrongArgument.STRING, item);
  }

  public Number number(int index) {
    return number(index, values[index]);
  }

  /** An item of the argument at {@code index}, as a number. */
  public Number number(int index, @Nullable Object item) {
    return require(call.rules().asNumber(item), index, WrongArgument.NUMBER, item);
  }

  public long whole(int index) {
    return require(
        Numbers.whole(call.rules().asNumber(values[index])),
        index,
        WrongArgument.INTEGER,
        values[index]);
  }

  public List<?> list(int index) {
    return require(call.rules().asList(values[index]), index, WrongArgument.LIST, values[index]);
  }

  public Map<?, ?> map(int index) {
    return require(call.rules().asMap(values[index]), index, WrongArgument.MAP, values[index]);
  }

  /** A value of any type, written as the language writes it. */
  public String toText(@Nullable Object value) {
    return call.rules().toText(value, context);
  }

  public Number calculate(Arithmetic.Operation operation, Number a, Number b) {
    return call.rules().valueRules().arithmetic().apply(operation, a, b);
  }

  private static <V> V require(
      @Nullable V coerced, int index, String wanted, @Nullable Object found) {
    if (coerced == null) {
      throw new WrongArgument(index, wanted, found);
    }
    return coerced;
  }
}
