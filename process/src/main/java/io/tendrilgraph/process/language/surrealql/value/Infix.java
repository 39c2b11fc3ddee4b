package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.ShortCircuit;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.TextSearch;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operators that stand between two values. */
public enum Infix {
  OR,
  AND,
  OR_IF_NOTHING,
  OR_IF_FALSE,
  EQUAL,
  UNEQUAL,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  IN,
  NOT_IN,
  CONTAINS,
  CONTAINS_NOT,
  CONTAINS_ALL,
  CONTAINS_ANY,
  CONTAINS_NONE,
  ADDITION,
  SUBTRACTION,
  MULTIPLICATION,
  DIVISION,
  REMAINDER;

  public boolean shortCircuits() {
    return this == OR || this == AND || this == OR_IF_NOTHING || this == OR_IF_FALSE;
  }

  /** Whether the left value is the result, so that the right one is not evaluated. */
  public boolean isDecidedBy(@Nullable Object left) {
    return switch (this) {
      case OR, OR_IF_FALSE -> Data.isTrue(left);
      case AND -> !Data.isTrue(left);
      case OR_IF_NOTHING -> !Data.isNothing(left);
      default -> false;
    };
  }

  /** The result, where the left value has not decided it. */
  public @Nullable Object apply(
      Records records, @Nullable Object a, @Nullable Object b, Position at) {
    return switch (this) {
      case OR, AND, OR_IF_NOTHING, OR_IF_FALSE -> b;
      case EQUAL -> records.areEqual(a, b);
      case UNEQUAL -> !records.areEqual(a, b);
      case LESS -> records.compare(a, b) < 0;
      case AT_MOST -> records.compare(a, b) <= 0;
      case GREATER -> records.compare(a, b) > 0;
      case AT_LEAST -> records.compare(a, b) >= 0;
      case IN -> contains(records, b, a);
      case NOT_IN -> !contains(records, b, a);
      case CONTAINS -> contains(records, a, b);
      case CONTAINS_NOT -> !contains(records, a, b);
      case CONTAINS_ALL ->
          b instanceof List<?> all && all.stream().allMatch(each -> contains(records, a, each));
      case CONTAINS_ANY -> containsAny(records, a, b);
      case CONTAINS_NONE -> !containsAny(records, a, b);
      case ADDITION, SUBTRACTION, MULTIPLICATION, DIVISION, REMAINDER ->
          calculate(records, a, b, at);
    };
  }

  private static boolean containsAny(
      Records records, @Nullable Object whole, @Nullable Object parts) {
    return parts instanceof List<?> any
        && any.stream().anyMatch(each -> contains(records, whole, each));
  }

  private static boolean contains(Records records, @Nullable Object whole, @Nullable Object part) {
    if (whole instanceof String text) {
      return part instanceof String piece && TextSearch.contains(text, piece);
    }
    if (whole instanceof Interval range) {
      return part instanceof Number number && range.holds(number);
    }
    return whole instanceof List<?> items && placeOf(records, items, part) >= 0;
  }

  /** The place of the first item that equals a value, or -1. */
  public static int placeOf(Records records, List<?> items, @Nullable Object value) {
    Interruption.poll();
    Object wanted = records.key(value);
    for (int i = 0; i < items.size(); i++) {
      if (Objects.equals(wanted, records.key(items.get(i)))) {
        return i;
      }
    }
    return -1;
  }

  private Object calculate(Records records, @Nullable Object a, @Nullable Object b, Position at) {
    if (this == ADDITION && a instanceof String first && b instanceof String second) {
      records.requireRoom(2L * first.length() + 2L * second.length());
      return first + second;
    }
    String reason = "";
    if (a instanceof Number x && b instanceof Number y) {
      Number result = onNumbers(Numbers.widen(x), Numbers.widen(y));
      if (result != null) {
        return result;
      }
      reason =
          y.doubleValue() == 0 ? ": the divisor is zero" : ": the result does not fit in 64 bits";
    }
    throw at.invalid(
        "Cannot perform " + this + " with " + records.show(a) + " and " + records.show(b) + reason);
  }

  /** Null where there is no result. */
  private @Nullable Number onNumbers(Number a, Number b) {
    if (a instanceof Long x && b instanceof Long y) {
      try {
        return switch (this) {
          case ADDITION -> Math.addExact(x, y);
          case SUBTRACTION -> Math.subtractExact(x, y);
          case MULTIPLICATION -> Math.multiplyExact(x, y);
          case DIVISION -> y == -1 ? Math.negateExact(x) : x / y;
          default -> x % y;
        };
      } catch (ArithmeticException noResult) {
        return null;
      }
    }
    double x = a.doubleValue();
    double y = b.doubleValue();
    double result =
        switch (this) {
          case ADDITION -> x + y;
          case SUBTRACTION -> x - y;
          case MULTIPLICATION -> x * y;
          case DIVISION -> x / y;
          default -> x % y;
        };
    return Double.isFinite(result) || !Double.isFinite(x) || !Double.isFinite(y) ? result : null;
  }

  /** An operator between two expressions. */
  public static Expr call(Expr left, Infix operator, Expr right, Position at) {
    return operator.shortCircuits()
        ? new ShortCircuit(left, operator::isDecidedBy, right, operator.toString())
        : new FunctionCall(new Use(operator, at), List.of(left, right));
  }

  private record Use(Infix operator, Position at) implements ScalarFunction {
    @Override
    public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
      return operator.apply(new Records(context), operands[0], operands[1], at);
    }

    @Override
    public boolean isDeterministic() {
      return true;
    }

    @Override
    public boolean canFail() {
      return operator.compareTo(ADDITION) >= 0;
    }

    @Override
    public boolean acceptsRefs() {
      return true;
    }

    @Override
    public @Nullable Relation relation() {
      return switch (operator) {
        case EQUAL -> Relation.EQ;
        case LESS -> Relation.LT;
        case AT_MOST -> Relation.LTE;
        case GREATER -> Relation.GT;
        case AT_LEAST -> Relation.GTE;
        case IN -> Relation.IS_IN;
        default -> null;
      };
    }

    @Override
    public @Nullable Relation mirroredRelation() {
      return operator == CONTAINS ? Relation.IS_IN : ScalarFunction.super.mirroredRelation();
    }

    @Override
    public boolean ordersAcrossTypes() {
      return true;
    }

    @Override
    public boolean isInfix() {
      return true;
    }

    @Override
    public String toString() {
      return operator.toString();
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
