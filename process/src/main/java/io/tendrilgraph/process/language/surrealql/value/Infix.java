package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.function.BuiltinCall;
import io.tendrilgraph.process.function.MathFunction;
import io.tendrilgraph.process.function.RelationFunction;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.function.TotalFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.ShortCircuit;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Relation;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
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

  private final String shown = name().toLowerCase(Locale.ROOT);

  /** An operator between two expressions. */
  public static Expr call(Expr left, Infix operator, Expr right, Position at) {
    return switch (operator) {
      case OR, OR_IF_FALSE -> new ShortCircuit(left, Data::isTrue, right, operator.shown);
      case AND -> new ShortCircuit(left, value -> !Data.isTrue(value), right, operator.shown);
      case OR_IF_NOTHING ->
          new ShortCircuit(left, value -> !Data.isNothing(value), right, operator.shown);
      default -> new FunctionCall(operator.function(at), List.of(left, right));
    };
  }

  /** The result of an operator that needs both of its operands. */
  public @Nullable Object apply(
      Records records, @Nullable Object a, @Nullable Object b, Position at) {
    return function(at).apply(new Object[] {a, b}, records.context());
  }

  private ScalarFunction function(Position at) {
    return switch (this) {
      case EQUAL, UNEQUAL -> test(Relation.EQ);
      case LESS -> test(Relation.LT);
      case AT_MOST -> test(Relation.LTE);
      case GREATER -> test(Relation.GT);
      case AT_LEAST -> test(Relation.GTE);
      case IN, NOT_IN -> test(Relation.IS_IN);
      case CONTAINS, CONTAINS_NOT, CONTAINS_ALL, CONTAINS_ANY, CONTAINS_NONE ->
          new Containment(this);
      case ADDITION -> arithmetic(MathFunction.ADD_OR_CONCAT, at);
      case SUBTRACTION -> arithmetic(MathFunction.SUBTRACT, at);
      case MULTIPLICATION -> arithmetic(MathFunction.MULTIPLY, at);
      case DIVISION -> arithmetic(MathFunction.DIVIDE, at);
      case REMAINDER -> arithmetic(MathFunction.REMAINDER, at);
      case OR, AND, OR_IF_NOTHING, OR_IF_FALSE ->
          throw new IllegalStateException(this + " may not evaluate its right side");
    };
  }

  private ScalarFunction test(Relation relation) {
    return new RelationFunction(
        relation, this == UNEQUAL || this == NOT_IN, SurrealqlRules.INSTANCE);
  }

  private ScalarFunction arithmetic(MathFunction function, Position at) {
    return new BuiltinCall(
        new Signature(shown, 2, function), new SurrealqlCall(at, /* isOperator= */ true));
  }

  @Override
  public String toString() {
    return shown;
  }

  /** {@code CONTAINS}, which is {@code IN} with its sides swapped, and its variants. */
  private record Containment(Infix operator) implements TotalFunction {
    @Override
    public Boolean apply(@Nullable Object[] operands, GraphContext context) {
      Records records = new Records(context);
      Predicate<@Nullable Object> isInside = part -> records.contains(operands[0], part);
      return switch (operator) {
        case CONTAINS -> isInside.test(operands[1]);
        case CONTAINS_NOT -> !isInside.test(operands[1]);
        case CONTAINS_ALL ->
            operands[1] instanceof List<?> parts && parts.stream().allMatch(isInside);
        default ->
            (operands[1] instanceof List<?> parts && parts.stream().anyMatch(isInside))
                == (operator == CONTAINS_ANY);
      };
    }

    @Override
    public @Nullable Relation mirroredRelation() {
      return operator == CONTAINS ? Relation.IS_IN : null;
    }

    @Override
    public boolean acceptsRefs() {
      return true;
    }

    @Override
    public String toString() {
      return operator.shown;
    }
  }
}
