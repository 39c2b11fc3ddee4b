package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasKey;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.IsKind;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.value.Cells;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.jspecify.annotations.Nullable;

/** Runs the conditions on an element's kind, id, label and properties. */
final class ElementTests {
  private ElementTests() {}

  static void register(OperatorTable table) {

    table.condition(IsKind.class, (node, scope) -> new KindTest(node.kind()));

    table.condition(HasKey.class, KeyTest::new);
    table.condition(HasId.class, ElementTests::hasId);
    table.condition(HasLabel.class, (node, scope) -> new LabelTest(node.test(), scope.execution()));
    table.condition(
        HasProperty.class,
        (node, scope) -> new PropertyTest(node.key(), node.test(), scope.execution()));
  }

  private static RowTest.Pure hasId(HasId node, Scope scope) {
    Evaluator idOf = scope.compile(Token.ID);
    Predicate<@Nullable Object> predicate = node.test().compile();
    return (cell, value, path) -> {
      if (cell == Cells.VALUE && elementOf(value) == null) {
        return false;
      }
      Object id = idOf.evaluate(cell, value, path);
      return id != Expr.NOTHING && predicate.test(node.asText() ? String.valueOf(id) : id);
    };
  }

  /**
   * A row's value as an element from outside the store, or null for a plain property, which has no
   * id, label or properties. Anything else is an error.
   */
  static @Nullable Element elementOf(@Nullable Object value) {
    if (value instanceof Element element) {
      return element;
    }
    if (value instanceof Property) {
      return null;
    }
    // The stock step has these words, but fails on a cast before it can say them.
    throw new ClassCastException(
        "Traverser to has() must be of type Property or Element, not "
            + Objects.requireNonNull(value).getClass().getName());
  }
}
