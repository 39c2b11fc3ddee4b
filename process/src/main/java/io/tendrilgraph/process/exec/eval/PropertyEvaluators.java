package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.ElementMap;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.HasPropertyPart;
import io.tendrilgraph.process.plan.expr.PropertyMap;
import io.tendrilgraph.process.plan.expr.PropertyPart;
import io.tendrilgraph.process.plan.expr.ReplaceValues;
import io.tendrilgraph.process.plan.expr.ValueMap;
import io.tendrilgraph.process.plan.stage.Unfold;
import io.tendrilgraph.process.value.Cells;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions and conditions on property objects, and the maps of properties. */
final class PropertyEvaluators {
  private static final Expr FIRST_ITEM = new FirstResult(Plan.of(Unfold.INSTANCE));

  private PropertyEvaluators() {}

  static void register(OperatorTable table) {
    table.expr(PropertyPart.class, PropertyEvaluators::part);
    table.condition(HasPropertyPart.class, PropertyEvaluators::hasPart);
    table.expr(ElementMap.class, ElementMapEvaluator::new);
    table.expr(PropertyMap.class, PropertyEvaluators::propertyMap);
    table.expr(ReplaceValues.class, PropertyEvaluators::replaceValues);
  }

  private static Evaluator.Pure part(PropertyPart part, Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, path) ->
        partOf(Objects.requireNonNull(execution.object(cell, value)), part);
  }

  private static @Nullable Object partOf(Object object, PropertyPart part) {
    Property<?> property = (Property<?>) object;
    return switch (part) {
      case KEY -> property.key();
      case VALUE -> property.value();
      case ELEMENT -> property.element();
    };
  }

  private static RowTest.Pure hasPart(HasPropertyPart node, Scope scope) {
    Predicate<@Nullable Object> predicate = node.test().compile();
    return (cell, value, path) -> {
      if (value instanceof Property<?> property) {
        return predicate.test(node.ofKey() ? property.key() : property.value());
      }
      if (cell == Cells.VALUE) {
        ElementTests.elementOf(value);
      }
      return false;
    };
  }

  @SuppressWarnings("unchecked") // The node says what its list holds.
  private static Evaluator propertyMap(PropertyMap node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator properties = scope.compile(node.properties());
    return (cell, value, path) -> {
      if (cell != Cells.VALUE && !execution.reader().isLive(Cells.kind(cell), Cells.ref(cell))) {
        return Expr.NOTHING;
      }
      Element element = (Element) Objects.requireNonNull(execution.object(cell, value));
      List<Property<?>> found =
          (List<Property<?>>) Objects.requireNonNull(properties.evaluate(cell, value, path));
      return mapOf(element, node.tokens(), found.iterator(), node.ofValues());
    };
  }

  /** What a {@link PropertyMap} gives for these objects. */
  @SuppressWarnings("unchecked") // A vertex's map has only lists under its keys.
  static Map<Object, @Nullable Object> mapOf(
      Element element,
      List<T> tokens,
      Iterator<? extends Property<?>> properties,
      boolean ofValues) {
    Map<Object, @Nullable Object> map = new LinkedHashMap<>();
    boolean isProperty = element instanceof VertexProperty;
    for (T token : tokens) {
      if (token == T.id || (token == T.label) != isProperty) {
        map.put(token, token.apply(element));
      }
    }
    boolean hasLists = element instanceof Vertex;
    while (properties.hasNext()) {
      Property<?> property = properties.next();
      Object item = ofValues ? property.value() : property;
      if (hasLists) {
        ((List<@Nullable Object>) map.computeIfAbsent(property.key(), key -> new ArrayList<>(1)))
            .add(item);
      } else {
        map.put(property.key(), item);
      }
    }
    return map;
  }

  @SuppressWarnings("unchecked") // The node says that it is given a map.
  private static Evaluator replaceValues(ReplaceValues node, Scope scope) {
    if (node.map() instanceof ValueMap values && node.by().equals(FIRST_ITEM)) {
      return new ValueMapEvaluator(values, scope, /* unfolded= */ true);
    }
    Execution execution = scope.execution();
    Evaluator maps = scope.compile(node.map());
    Evaluator by = scope.compile(Compose.of(Current.INSTANCE, node.by()));
    return (cell, value, path) -> {
      Object made = maps.evaluate(cell, value, path);
      if (made instanceof Map<?, ?> any) {
        Map<Object, @Nullable Object> map = (Map<Object, @Nullable Object>) any;
        map.replaceAll((key, old) -> execution.object(by.evaluate(Cells.VALUE, old, null)));
        map.values().removeIf(result -> result == null || result == Expr.NOTHING);
      }
      return made;
    };
  }
}
