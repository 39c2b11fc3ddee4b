package io.tendrilgraph.process.language.helixql.value;

import io.tendrilgraph.process.function.TotalFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.CandidateTests;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.search.ValueRange;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The steps that give a boolean. A multi-property passes if any of its values does, but is a list
 * to {@link #CONTAINS}.
 */
public enum Check implements TotalFunction {
  EQ(Relation.EQ),
  NEQ(Relation.EQ),
  GT(Relation.GT),
  GTE(Relation.GTE),
  LT(Relation.LT),
  LTE(Relation.LTE),
  CONTAINS(Relation.CONTAINS),
  IS_IN(Relation.IS_IN);

  private final Relation relation;

  Check(Relation relation) {
    this.relation = relation;
  }

  @Override
  public Boolean apply(@Nullable Object[] operands, GraphContext context) {
    Object subject = operands[0] == Expr.NOTHING ? null : operands[0];
    Object operand = operands[1] == Expr.NOTHING ? null : operands[1];
    List<?> items = this == CONTAINS ? PlainValues.items(PlainValues.ofStored(subject)) : null;
    if (items != null) {
      return items.stream().anyMatch(item -> EQ.holds(item, operand));
    }
    boolean holds =
        subject instanceof MultipleValues many
            ? many.values().stream().anyMatch(each -> holds(each, operand))
            : holds(subject, operand);
    return holds != (this == NEQ);
  }

  /** This check of one stored value, in a form that an index can serve; null if it has none. */
  public @Nullable ValueTest against(@Nullable Object operand) {
    if (this == NEQ || this == CONTAINS || operand == null) {
      return null;
    }
    if (PlainValues.instant(operand) != null) {
      return new OfDate(this, operand);
    }
    return CandidateTests.of(
        relation, this == IS_IN ? Relation.choices(operand) : operand, /* acrossTypes= */ false);
  }

  @Override
  public @Nullable ValueTest candidateTest(Relation implied, @Nullable Object operand) {
    return against(operand);
  }

  /** Only the subject's text is taken for a date, so the sides cannot be swapped. */
  @Override
  public @Nullable Relation mirroredRelation() {
    return null;
  }

  /** With no schema to say so, text is taken for a date where it meets one. */
  private boolean holds(@Nullable Object subject, @Nullable Object operand) {
    if (this == IS_IN && operand instanceof List<?> choices) {
      return choices.stream().anyMatch(choice -> EQ.holds(subject, choice));
    }
    Object meant =
        subject instanceof String && PlainValues.instant(operand) != null
            ? Values.date(subject)
            : subject;
    return relation.holds(meant, operand, operand);
  }

  private record OfDate(Check test, Object date) implements ValueTest {
    @Override
    public Predicate<@Nullable Object> compile() {
      return value -> test.holds(value, date);
    }

    @Override
    public ValueRange range() {
      return new RelationTest(test.relation, List.of(date)).range().or(ValueRange.atLeast(""));
    }

    @Override
    public String toString() {
      return test + "(" + date + ")";
    }
  }

  @Override
  public @Nullable Relation relation() {
    return this == NEQ ? null : relation;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
