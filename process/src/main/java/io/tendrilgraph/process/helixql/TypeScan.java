package io.tendrilgraph.process.helixql;

import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Computed;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Constant;
import io.tendrilgraph.process.expr.Current;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.HasProperty;
import io.tendrilgraph.process.expr.IsTrue;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.expr.Read;
import io.tendrilgraph.process.helixql.value.Check;
import io.tendrilgraph.process.helixql.value.Field;
import io.tendrilgraph.process.stage.Filter;
import io.tendrilgraph.process.stage.Leading;
import io.tendrilgraph.process.stage.Scan;
import io.tendrilgraph.process.stage.Seek;
import io.tendrilgraph.process.stage.Sort;
import io.tendrilgraph.process.value.Narrowing;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scan of a type and the tests right after it, put so that indexes can serve them. */
final class TypeScan {
  /** A test of a property against something that the row had before the scan. */
  private record Clue(String key, Check test, Expr operand) implements Seek.Clue {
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
  private record Known(Condition condition) implements Seek.Clue {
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
      return new IsTrue(new Computed(test, List.of(subject, operand)));
    }
    Condition narrowing =
        operand instanceof Constant constant && isProperty(current, field)
            ? test.narrowing(field.name(), constant.constant())
            : null;
    return narrowing != null
        ? narrowing
        : new IsTrue(
            new Computed(
                test,
                List.of(new Field(field.target(), field.name(), /* apart= */ true), operand)));
  }

  static @Nullable Leading leading(Sort sort, long count) {
    return sort.keys().get(0) instanceof Computed key
            && key.operands().get(0) instanceof Field field
            && isProperty(ElementKind.EDGE, field)
        ? new Leading(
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
    List<Seek.Clue> clues = new ArrayList<>();
    List<Condition> inScan = new ArrayList<>(List.of(Narrowing.label(label)));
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

  private void addClue(Condition condition, List<Seek.Clue> clues) {
    if (condition instanceof IsTrue holds
        && holds.expr() instanceof Computed computed
        && computed.operation() instanceof Check test
        && computed.operands().get(0) instanceof Field field
        && isProperty(kind, field)) {
      Expr operand = computed.operands().get(1);
      if ((operand instanceof Field other ? other.target() : operand) instanceof Read) {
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
