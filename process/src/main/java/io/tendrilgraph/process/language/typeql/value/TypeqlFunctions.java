package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.function.Arguments;
import io.tendrilgraph.process.function.FunctionLibrary;
import io.tendrilgraph.process.function.ListFunction;
import io.tendrilgraph.process.function.MathFunction;
import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.function.StringFunction;
import io.tendrilgraph.process.function.WrongArgument;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.Numbers;
import org.jspecify.annotations.Nullable;

/** TypeQL's operators and built-in functions. */
public final class TypeqlFunctions {
  public static final Signature NEGATE = new Signature("-", 1, MathFunction.NEGATE);
  public static final Signature LIST = new Signature("[...]", 0, Signature.ANY, ListFunction.OF);
  public static final Signature MEMBER = new Signature("[i]", 2, TypeqlFunctions::member);
  public static final Signature SLICE = new Signature("[i..j]", 3, ListFunction.RANGE);

  public static final FunctionLibrary OPERATORS = new FunctionLibrary();
  public static final FunctionLibrary FUNCTIONS = new FunctionLibrary();

  static {
    OPERATORS.add("+", 2, MathFunction.ADD_OR_CONCAT);
    OPERATORS.add("-", 2, MathFunction.SUBTRACT);
    OPERATORS.add("*", 2, MathFunction.MULTIPLY);
    OPERATORS.add("/", 2, MathFunction.DIVIDE);
    OPERATORS.add("%", 2, MathFunction.REMAINDER);
    OPERATORS.add("^", 2, MathFunction.POWER);

    FUNCTIONS.add("abs", 1, MathFunction.ABS);
    FUNCTIONS.add("ceil", 1, call -> toLong(MathFunction.CEIL.apply(call)));
    FUNCTIONS.add("floor", 1, call -> toLong(MathFunction.FLOOR.apply(call)));
    FUNCTIONS.add("round", 1, call -> toLong(MathFunction.ROUND_HALF_EVEN.apply(call)));
    FUNCTIONS.add("min", 2, call -> call.rules().min(ordered(call, 0), ordered(call, 1)));
    FUNCTIONS.add("max", 2, call -> call.rules().max(ordered(call, 1), ordered(call, 0)));
    FUNCTIONS.add("len", 1, TypeqlFunctions::length);
    FUNCTIONS.add("length", 1, TypeqlFunctions::length);
  }

  private TypeqlFunctions() {}

  private static long toLong(Object rounded) {
    Long whole = Numbers.whole(rounded);
    if (whole == null) {
      throw new ArithmeticException();
    }
    return whole;
  }

  /** One of two arguments, which must both be of one type that has an order. */
  private static @Nullable Object ordered(Arguments call, int index) {
    Object a = Things.valueOf(call.get(0));
    Object b = Things.valueOf(call.get(1));
    if (!Things.areOrdered(a, b)) {
      throw new WrongArgument(
          index, "two values of one ordered kind", Things.areOrdered(a, a) ? b : a);
    }
    return index == 0 ? a : b;
  }

  private static @Nullable Object length(Arguments call) {
    if (!call.isText(0) && Things.members(call.get(0)) == null) {
      throw new WrongArgument(0, "a string or a list", Things.valueOf(call.get(0)));
    }
    return call.isText(0) ? StringFunction.LENGTH.apply(call) : ListFunction.LENGTH.apply(call);
  }

  /** No position counts from the end. */
  private static Object member(Arguments call) {
    Object found = ListFunction.AT.apply(call);
    return found == null || call.whole(1) < 0 ? Expr.NOTHING : found;
  }
}
