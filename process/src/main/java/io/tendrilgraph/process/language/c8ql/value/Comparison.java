package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Relation;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators that give a boolean. */
public enum Comparison implements ScalarFunction {
  EQ("=="),
  NEQ("!="),
  LT("<"),
  LTE("<="),
  GT(">"),
  GTE(">="),
  IN("IN"),
  NOT_IN("NOT IN"),
  LIKE("LIKE"),
  NOT_LIKE("NOT LIKE");

  private final String symbol;

  Comparison(String symbol) {
    this.symbol = symbol;
  }

  public static Comparison of(String symbol) {
    return Arrays.stream(values())
        .filter(each -> each.symbol.equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public Boolean apply(@Nullable Object[] operands, GraphContext context) {
    return holds(operands[0], operands[1]);
  }

  public boolean holds(@Nullable Object a, @Nullable Object b) {
    return switch (this) {
      case EQ -> TypeOrder.areEqual(a, b);
      case NEQ -> !TypeOrder.areEqual(a, b);
      case LT -> TypeOrder.ascending(a, b) < 0;
      case LTE -> TypeOrder.ascending(a, b) <= 0;
      case GT -> TypeOrder.ascending(a, b) > 0;
      case GTE -> TypeOrder.ascending(a, b) >= 0;
      case IN -> b instanceof List<?> array && Quantifier.ANY.holds(array, EQ, a);
      case NOT_IN -> !IN.holds(a, b);
      case LIKE -> Like.matches(Casts.text(a), Casts.text(b));
      case NOT_LIKE -> !LIKE.holds(a, b);
    };
  }

  /** The comparison that holds with the sides swapped, if there is one. */
  public @Nullable Comparison mirrored() {
    return switch (this) {
      case EQ, NEQ -> this;
      case LT -> GT;
      case LTE -> GTE;
      case GT -> LT;
      case GTE -> LTE;
      case IN, NOT_IN, LIKE, NOT_LIKE -> null;
    };
  }

  /** Whether an index can find the values that pass. */
  public boolean narrows() {
    return this != NEQ && this != NOT_IN && this != LIKE && this != NOT_LIKE;
  }

  @Override
  public boolean isDeterministic() {
    return true;
  }

  @Override
  public boolean canFail() {
    return this == LIKE || this == NOT_LIKE;
  }

  @Override
  public @Nullable Relation relation() {
    return switch (this) {
      case EQ -> Relation.EQ;
      case LT -> Relation.LT;
      case LTE -> Relation.LTE;
      case GT -> Relation.GT;
      case GTE -> Relation.GTE;
      case IN -> Relation.IS_IN;
      case NEQ, NOT_IN, LIKE, NOT_LIKE -> null;
    };
  }

  @Override
  public boolean ordersAcrossTypes() {
    return true;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
