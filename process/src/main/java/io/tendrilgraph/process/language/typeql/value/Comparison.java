package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** TypeQL's comparators. None holds of a missing value, and only {@code !=} between kinds. */
public enum Comparison {
  EQ("==", Relation.EQ),
  NE("!=", null),
  LT("<", Relation.LT),
  LE("<=", Relation.LTE),
  GT(">", Relation.GT),
  GE(">=", Relation.GTE),
  CONTAINS("contains", null),
  LIKE("like", null);

  private final String symbol;
  private final @Nullable Relation relation;

  Comparison(String symbol, @Nullable Relation relation) {
    this.symbol = symbol;
    this.relation = relation;
  }

  public static Comparison spelt(String symbol) {
    return Arrays.stream(values())
        .filter(each -> each.symbol.equals(symbol))
        .findAny()
        .orElseThrow();
  }

  /** The comparison that holds with the sides swapped, if there is one. */
  public @Nullable Comparison mirrored() {
    return switch (this) {
      case EQ, NE -> this;
      case LT -> GT;
      case LE -> GE;
      case GT -> LT;
      case GE -> LE;
      case CONTAINS, LIKE -> null;
    };
  }

  /** This comparison with a constant, as a test that indexes can serve; null if there is none. */
  public @Nullable RelationTest against(@Nullable Object constant) {
    boolean agrees =
        constant instanceof String
            || constant instanceof Number
            || (constant instanceof Boolean && this == EQ);
    return relation == null || constant == null || !agrees
        ? null
        : new RelationTest(relation, List.of(constant));
  }

  /** A running comparison of two expressions' results. */
  public BiPredicate<@Nullable Object, @Nullable Object> compile(Execution execution, Position at) {
    Like like = this == LIKE ? new Like(execution, at) : null;
    return (left, right) -> {
      if (Things.isMissing(left) || Things.isMissing(right)) {
        return false;
      }
      if (left instanceof ElementRef && right instanceof ElementRef) {
        return left.equals(right) ? this == EQ : this == NE;
      }
      Object a = Things.deepValueOf(execution.object(left));
      Object b = Things.deepValueOf(execution.object(right));
      return switch (this) {
        case EQ -> Equality.holds(a, b);
        case NE -> !Equality.holds(a, b);
        case LT, LE, GT, GE -> inOrder(a, b);
        case CONTAINS -> isText(a) && isText(b) && folded(a).contains(folded(b));
        case LIKE ->
            isText(a)
                && b instanceof String pattern
                && Objects.requireNonNull(like).finds(pattern, String.valueOf(a));
      };
    };
  }

  private boolean inOrder(@Nullable Object a, @Nullable Object b) {
    Relation order = Objects.requireNonNull(relation);
    return (a instanceof Boolean x && b instanceof Boolean y)
        ? order.holds(x.compareTo(y), 0, 0)
        : order.holds(a, b, b);
  }

  static boolean isText(@Nullable Object value) {
    return value instanceof String || value instanceof UUID;
  }

  /** Lower case alone would spell a Greek sigma by its place in the word. */
  private static String folded(@Nullable Object text) {
    return String.valueOf(text).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return symbol;
  }
}
