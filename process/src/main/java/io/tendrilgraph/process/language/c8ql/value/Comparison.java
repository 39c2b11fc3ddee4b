package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.function.ComparisonKernel;
import io.tendrilgraph.process.function.NumberKernel;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.function.Wildcards;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Relation;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operators that give a boolean. */
public enum Comparison implements ScalarFunction {
  EQ("==", Relation.EQ),
  NEQ("!=", null),
  LT("<", Relation.LT),
  LTE("<=", Relation.LTE),
  GT(">", Relation.GT),
  GTE(">=", Relation.GTE),
  IN("IN", Relation.IS_IN),
  NOT_IN("NOT IN", null),
  LIKE("LIKE", null),
  NOT_LIKE("NOT LIKE", null);

  private final String symbol;
  private final @Nullable Relation relation;

  Comparison(String symbol, @Nullable Relation relation) {
    this.symbol = symbol;
    this.relation = relation;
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
      case EQ, LT, LTE, GT, GTE, IN ->
          Objects.requireNonNull(relation).holds(C8qlRules.INSTANCE, a, b, b);
      case NEQ -> !EQ.holds(a, b);
      case NOT_IN -> !IN.holds(a, b);
      case LIKE -> Wildcards.matches(Casts.text(a), Casts.text(b));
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
    return relation;
  }

  @Override
  public @Nullable NumberKernel kernel() {
    if (this == NEQ) {
      return ComparisonKernel.of(Relation.EQ, /* negated= */ true);
    }
    return relation == null ? null : ComparisonKernel.of(relation, /* negated= */ false);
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
