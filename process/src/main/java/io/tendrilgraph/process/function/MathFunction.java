package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Arithmetic;
import io.tendrilgraph.process.value.Numbers;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions of numbers. Rounding leaves a double a double. */
public enum MathFunction implements Builtin {
  ADD(Arithmetic.Operation.ADD),
  SUBTRACT(Arithmetic.Operation.SUBTRACT),
  MULTIPLY(Arithmetic.Operation.MULTIPLY),
  DIVIDE(Arithmetic.Operation.DIVIDE),
  REMAINDER(Arithmetic.Operation.REMAINDER),
  POWER(Arithmetic.Operation.POWER),
  /** Adds two numbers, or joins two strings. */
  ADD_OR_CONCAT(Arithmetic.Operation.ADD),
  NEGATE,
  ABS,
  CEIL,
  FLOOR,
  /** Rounds a half away from zero. */
  ROUND_HALF_UP,
  ROUND_HALF_EVEN,
  /** A double from 0 up to 1. */
  RANDOM;

  private final Arithmetic.@Nullable Operation operation;

  MathFunction() {
    operation = null;
  }

  MathFunction(Arithmetic.Operation operation) {
    this.operation = operation;
  }

  @Override
  public Object apply(Arguments arguments) {
    return switch (this) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, POWER ->
          arguments.calculate(
              Objects.requireNonNull(operation), arguments.number(0), arguments.number(1));
      case ADD_OR_CONCAT -> addOrConcat(arguments);
      // Subtracting from zero would lose the sign of -0.0.
      case NEGATE -> arguments.calculate(Arithmetic.Operation.MULTIPLY, arguments.number(0), -1L);
      case ABS -> abs(arguments, arguments.number(0));
      case CEIL -> round(arguments.number(0), Math::ceil);
      case FLOOR -> round(arguments.number(0), Math::floor);
      case ROUND_HALF_UP -> round(arguments.number(0), MathFunction::halfUp);
      case ROUND_HALF_EVEN -> round(arguments.number(0), Math::rint);
      case RANDOM -> ThreadLocalRandom.current().nextDouble();
    };
  }

  @Override
  public boolean isDeterministic() {
    return this != RANDOM;
  }

  @Override
  public boolean canFail() {
    return this != RANDOM;
  }

  @Override
  public Arithmetic.@Nullable Operation operation() {
    return operation;
  }

  private static Object addOrConcat(Arguments arguments) {
    if (arguments.isNumber(0) && arguments.isNumber(1)) {
      return ADD.apply(arguments);
    }
    if (!arguments.isText(0) || !arguments.isText(1)) {
      int wrong = arguments.isNumber(0) ? 1 : 0;
      throw new WrongArgument(wrong, WrongArgument.NUMBERS_OR_STRINGS, arguments.get(wrong));
    }
    String first = arguments.text(0);
    String second = arguments.text(1);
    StringFunction.requireRoom(arguments, (long) first.length() + second.length());
    return first + second;
  }

  private static Number abs(Arguments arguments, Number number) {
    return number.doubleValue() < 0
        ? arguments.calculate(Arithmetic.Operation.SUBTRACT, 0L, number)
        : number;
  }

  private static Number round(Number number, DoubleUnaryOperator rounding) {
    return Numbers.widen(number) instanceof Double real
        ? (Number) rounding.applyAsDouble(real)
        : number;
  }

  private static double halfUp(double number) {
    double below = Math.floor(Math.abs(number));
    return Math.copySign(Math.abs(number) - below < 0.5 ? below : below + 1, number);
  }
}
