package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.Ordering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Builtin} at a place in a query. With a missing operand it has no value.
 *
 * @param room fails unless the query may hold a value of so many bytes
 */
public record Calculation(Builtin builtin, Position at, LongConsumer room)
    implements ScalarFunction {
  private static final double BEYOND_LONGS = 0x1p63;

  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
    for (Object operand : operands) {
      if (Things.isMissing(operand)) {
        return Expr.NOTHING;
      }
    }
    try {
      return compute(operands);
    } catch (ArithmeticException overflow) {
      throw at.invalid("The result of " + builtin + " does not fit in 64 bits");
    }
  }

  private @Nullable Object compute(@Nullable Object[] operands) {
    return switch (builtin) {
      case ADD -> add(Things.valueOf(operands[0]), Things.valueOf(operands[1]));
      case SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, POWER ->
          arithmetic(number(operands[0]), number(operands[1]));
      case NEGATE, ABS -> signed(number(operands[0]));
      case CEIL -> whole(number(operands[0]), Math::ceil);
      case FLOOR -> whole(number(operands[0]), Math::floor);
      case ROUND -> whole(number(operands[0]), Math::rint);
      case MIN, MAX -> extreme(Things.valueOf(operands[0]), Things.valueOf(operands[1]));
      case LEN, LENGTH -> length(Things.valueOf(operands[0]));
      case LIST -> new ArrayList<>(Arrays.asList(operands));
      case MEMBER -> member(list(operands[0]), index(operands[1]));
      case SLICE -> slice(list(operands[0]), index(operands[1]), index(operands[2]));
    };
  }

  private Object add(@Nullable Object a, @Nullable Object b) {
    if (!Comparison.isText(a) || !Comparison.isText(b)) {
      return arithmetic(number(a), number(b));
    }
    String first = String.valueOf(a);
    String second = String.valueOf(b);
    room.accept(2L * first.length() + 2L * second.length());
    return first + second;
  }

  private Object arithmetic(Number a, Number b) {
    double x = a.doubleValue();
    double y = b.doubleValue();
    boolean divides = builtin == Builtin.DIVIDE || builtin == Builtin.REMAINDER;
    if (divides ? y == 0 : builtin == Builtin.POWER && x == 0 && y < 0) {
      throw at.invalid("Division by zero");
    }
    if (a instanceof Long m
        && b instanceof Long n
        && builtin != Builtin.DIVIDE
        && builtin != Builtin.POWER) {
      return switch (builtin) {
        case ADD -> Math.addExact(m, n);
        case SUBTRACT -> Math.subtractExact(m, n);
        case MULTIPLY -> Math.multiplyExact(m, n);
        default -> m % n;
      };
    }
    double result =
        switch (builtin) {
          case ADD -> x + y;
          case SUBTRACT -> x - y;
          case MULTIPLY -> x * y;
          case DIVIDE -> x / y;
          case REMAINDER -> x % y;
          default -> Math.pow(x, y);
        };
    if (!Double.isFinite(result) && Double.isFinite(x) && Double.isFinite(y)) {
      throw at.invalid(a + " " + builtin + " " + b + " is not a finite number");
    }
    return result;
  }

  private Object signed(Number number) {
    if (builtin == Builtin.ABS && number.doubleValue() >= 0) {
      return number;
    }
    return number instanceof Long whole
        ? (Object) Math.negateExact(whole)
        : (Object) (-number.doubleValue());
  }

  private static Object whole(Number number, DoubleUnaryOperator rounding) {
    if (number instanceof Long) {
      return number;
    }
    double rounded = rounding.applyAsDouble(number.doubleValue());
    if (rounded >= -BEYOND_LONGS && rounded < BEYOND_LONGS) {
      return (long) rounded;
    }
    throw new ArithmeticException();
  }

  private @Nullable Object extreme(@Nullable Object a, @Nullable Object b) {
    if (!Things.areOrdered(a, b)) {
      throw Things.wrongType(
          builtin + " needs two values of one ordered kind", Things.areOrdered(a, a) ? b : a, at);
    }
    return (Ordering.ASCENDING.compare(a, b) <= 0) == (builtin == Builtin.MIN) ? a : b;
  }

  private long length(@Nullable Object value) {
    if (Comparison.isText(value)) {
      String text = String.valueOf(value);
      return text.codePointCount(0, text.length());
    }
    List<?> members = Things.members(value);
    if (members == null) {
      throw Things.wrongType(builtin + " needs a string or a list", value, at);
    }
    return members.size();
  }

  private static Object member(List<?> list, long index) {
    Object found = index >= 0 && index < list.size() ? list.get((int) index) : null;
    return found == null ? Expr.NOTHING : found;
  }

  private static List<?> slice(List<?> list, long from, long to) {
    int end = (int) Math.max(0, Math.min(to, list.size()));
    return new ArrayList<>(list.subList((int) Math.max(0, Math.min(from, end)), end));
  }

  private Number number(@Nullable Object thing) {
    if (Things.valueOf(thing) instanceof Number number) {
      return Numbers.widen(number);
    }
    String wanted =
        builtin == Builtin.ADD ? " needs two numbers or two strings" : " needs a number";
    throw Things.wrongType(builtin + wanted, thing, at);
  }

  private long index(@Nullable Object thing) {
    Long whole = Numbers.whole(Things.valueOf(thing));
    if (whole != null) {
      return whole;
    }
    throw Things.wrongType("a place in a list is an integer", thing, at);
  }

  private List<?> list(@Nullable Object thing) {
    List<?> members = Things.members(thing);
    if (members == null) {
      throw Things.wrongType(builtin + " needs a list", thing, at);
    }
    return members;
  }

  @Override
  public String toString() {
    return builtin.toString();
  }
}
