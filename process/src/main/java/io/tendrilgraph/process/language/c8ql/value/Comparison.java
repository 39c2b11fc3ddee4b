package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.function.ComparisonKernel;
import io.tendrilgraph.process.function.NumberKernel;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.function.Wildcards;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.ValueTest;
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
  public @Nullable ValueTest candidateTest(Relation implied, @Nullable Object operand) {
    boolean listsValues = implied == Relation.EQ || implied == Relation.IS_IN;
    return listsValues && Relation.choices(operand).stream().anyMatch(Comparison::maySpellDate)
        ? null
        : ScalarFunction.super.candidateTest(implied, operand);
  }

  /** A stored date reads as text, by which no index finds it. */
  private static boolean maySpellDate(@Nullable Object value) {
    return value instanceof String text && text.endsWith("Z") && text.indexOf(':') >= 0;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
