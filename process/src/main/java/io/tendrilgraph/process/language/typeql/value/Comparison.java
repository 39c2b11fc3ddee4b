package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.function.TotalFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import io.tendrilgraph.process.value.TextSearch;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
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

  static boolean isText(@Nullable Object value) {
    return value instanceof String || value instanceof UUID;
  }

  /** Lower case alone would spell a Greek sigma by its place in the word. */
  private static String folded(@Nullable Object text) {
    return String.valueOf(text).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
  }

  /** This comparison at a place in a query. */
  public ScalarFunction function(Position at) {
    return this == LIKE ? new Like(at) : new Test(this);
  }

  /** Holds when two expressions' results pass this comparison. */
  public Condition between(Expr left, Expr right, Position at) {
    return new IsTrue(new FunctionCall(function(at), List.of(left, right)));
  }

  /** Any comparison but {@link #LIKE}. */
  private record Test(Comparison comparison) implements TotalFunction {
    @Override
    public Boolean apply(@Nullable Object[] operands, GraphContext context) {
      Object left = operands[0];
      Object right = operands[1];
      if (Things.isMissing(left) || Things.isMissing(right)) {
        return false;
      }
      if (left instanceof ElementRef && right instanceof ElementRef) {
        return comparison == (left.equals(right) ? EQ : NE);
      }
      Object a = Things.deepValueOf(context.object(left));
      Object b = Things.deepValueOf(context.object(right));
      Relation relation = comparison.relation;
      if (relation == null) {
        return comparison == NE
            ? !Equality.holds(a, b)
            : isText(a) && isText(b) && TextSearch.contains(folded(a), folded(b));
      }
      return (a instanceof Boolean x && b instanceof Boolean y)
          ? relation.holds(x.compareTo(y), 0, 0)
          : relation.holds(a, b, b);
    }

    @Override
    public boolean acceptsRefs() {
      return true;
    }

    @Override
    public @Nullable Relation relation() {
      return comparison.relation;
    }

    @Override
    public boolean isInfix() {
      return true;
    }

    @Override
    public String toString() {
      return comparison.symbol;
    }
  }

  @Override
  public String toString() {
    return symbol;
  }
}
