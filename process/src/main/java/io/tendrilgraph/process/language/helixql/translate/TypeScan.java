package io.tendrilgraph.process.language.helixql.translate;

import io.tendrilgraph.process.language.helixql.runtime.Field;
import io.tendrilgraph.process.language.helixql.value.Check;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.IndexPredicate;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scan of a type and the tests right after it, put so that indexes can serve them. */
final class TypeScan {
  /** A test of a property against something that the row had before the scan. */
  private record Clue(String key, Check test, Expr operand) implements IndexPredicate {
    @Override
    public @Nullable Condition given(@Nullable Object value) {
      return test.narrowing(key, value);
    }

    @Override
    public String toString() {
      return key + "." + test + "(" + operand + ")";
    }
  }

  /** A test whose operand was known all along. */
  private record Known(Condition condition) implements IndexPredicate {
    @Override
    public Expr operand() {
      return new Constant(null);
    }

    @Override
    public Condition given(@Nullable Object value) {
      return condition;
    }

    @Override
    public String toString() {
      return condition.toString();
    }
  }

  private final ElementKind kind;
  private final String label;
  private final List<Condition> tests = new ArrayList<>();

  TypeScan(ElementKind kind, String label) {
    this.kind = kind;
    this.label = label;
  }

  /**
   * A test of a value, in the form that an index can serve where there is one.
   *
   * @param current the kind of element that the rows stand on, if they stand on one
   */
  static Condition test(@Nullable ElementKind current, Expr subject, Check test, Expr operand) {
    if (!(subject instanceof Field field)) {
      return new IsTrue(new FunctionCall(test, List.of(subject, operand)));
    }
    Condition narrowing =
        operand instanceof Constant constant && isProperty(current, field)
            ? test.narrowing(field.name(), constant.constant())
            : null;
    return narrowing != null
        ? narrowing
        : new IsTrue(
            new FunctionCall(
                test,
                List.of(new Field(field.target(), field.name(), /* apart= */ true), operand)));
  }

  static @Nullable TopN leading(Sort sort, long count) {
    return sort.keys().get(0) instanceof FunctionCall key
            && key.operands().get(0) instanceof Field field
            && isProperty(ElementKind.EDGE, field)
        ? new TopN(
            field.name(),
            Ordering.DESCENDING.equals(sort.orders().get(0)),
            /* sortsMissing= */ true,
            count)
        : null;
  }

  void where(Condition test) {
    tests.addAll(Junction.conjuncts(test));
  }

  /** A new list. */
  List<Stage> stages() {
    List<IndexPredicate> clues = new ArrayList<>();
    List<Condition> inScan = new ArrayList<>(List.of(IndexConditions.label(label)));
    List<Condition> after = new ArrayList<>();
    for (Condition test : tests) {
      (test instanceof HasProperty ? inScan : after).add(test);
      addClue(test, clues);
    }
    List<Stage> stages = new ArrayList<>();
    if (clues.isEmpty()) {
      stages.add(new Scan(kind, null, Junction.allOf(inScan)));
    } else {
      inScan.subList(1, inScan.size()).forEach(known -> clues.add(new Known(known)));
      stages.add(new Seek(List.of(kind), label, clues));
      after = tests;
    }
    if (!after.isEmpty()) {
      stages.add(new Filter(Junction.allOf(after)));
    }
    return stages;
  }

  private void addClue(Condition condition, List<IndexPredicate> clues) {
    if (condition instanceof IsTrue holds
        && holds.expr() instanceof FunctionCall computed
        && computed.function() instanceof Check test
        && computed.operands().get(0) instanceof Field field
        && isProperty(kind, field)) {
      Expr operand = computed.operands().get(1);
      if ((operand instanceof Field other ? other.target() : operand) instanceof SlotRef) {
        clues.add(new Clue(field.name(), test, operand));
      }
    }
  }

  private static boolean isProperty(@Nullable ElementKind current, Field field) {
    return current != null
        && field.target() == Current.INSTANCE
        && Field.isStored(current, field.name());
  }
}
