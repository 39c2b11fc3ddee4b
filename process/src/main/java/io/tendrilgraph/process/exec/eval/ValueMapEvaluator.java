package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.ValueMap;
import io.tendrilgraph.process.plan.stage.Unfold;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link ValueMap}, and one whose values are then replaced by their first items. */
final class ValueMapEvaluator extends StoredMapEvaluator {
  private final List<T> tokens;
  private final boolean withId;
  private final boolean withLabel;
  private final boolean unfolded;

  ValueMapEvaluator(ValueMap node, Scope scope) {
    this(node, scope, /* unfolded= */ false);
  }

  ValueMapEvaluator(ValueMap node, Scope scope, boolean unfolded) {
    super(node.keys(), scope.execution());
    tokens = node.tokens();
    withId = tokens.contains(T.id);
    withLabel = tokens.contains(T.label);
    this.unfolded = unfolded;
  }

  @Override
  void putTokens(Map<Object, @Nullable Object> map, long cell, int label) {
    if (withId) {
      map.put(T.id, execution.reader().id(Cells.kind(cell), Cells.ref(cell)));
    }
    if (withLabel) {
      map.put(T.label, execution.reader().name(label));
    }
  }

  @Override
  void put(Map<Object, @Nullable Object> map, long cell, String key, @Nullable Object stored) {
    if (!unfolded) {
      map.put(key, Cells.isVertex(cell) ? asList(stored) : stored);
      return;
    }
    Object first =
        !Cells.isVertex(cell)
            ? firstItem(stored)
            : stored instanceof MultipleValues many ? many.values().get(0) : stored;
    if (first != null) {
      map.put(key, first);
    }
  }

  private static List<@Nullable Object> asList(@Nullable Object found) {
    if (found instanceof MultipleValues many) {
      return new ArrayList<>(many.values());
    }
    List<@Nullable Object> one = new ArrayList<>(1);
    one.add(found);
    return one;
  }

  private static @Nullable Object firstItem(@Nullable Object value) {
    Iterator<?> items = Unfold.itemsOf(value);
    return items == null ? value : items.hasNext() ? items.next() : null;
  }

  @Override
  Object ofObject(Element element, Iterator<? extends Property<?>> properties) {
    Map<Object, @Nullable Object> map =
        PropertyEvaluators.mapOf(element, tokens, properties, /* ofValues= */ true);
    if (unfolded) {
      map.replaceAll((key, value) -> firstItem(value));
      map.values().removeIf(Objects::isNull);
    }
    return map;
  }
}
