package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.ElementMap;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.jspecify.annotations.Nullable;

/** Evaluates an {@link ElementMap}. */
final class ElementMapEvaluator extends StoredMapEvaluator {
  ElementMapEvaluator(ElementMap node, Scope scope) {
    super(node.keys(), scope.execution());
  }

  @Override
  void putTokens(Map<Object, @Nullable Object> map, long cell, int label) {
    GraphReader reader = execution.reader();
    long ref = Cells.ref(cell);
    map.put(T.id, reader.id(Cells.kind(cell), ref));
    map.put(T.label, reader.name(label));
    if (Cells.isEdge(cell)) {
      map.put(Direction.IN, end(reader, reader.inVertex(ref)));
      map.put(Direction.OUT, end(reader, reader.outVertex(ref)));
    }
  }

  private static Map<Object, Object> end(GraphReader reader, long vertex) {
    return end(
        reader.id(ElementKind.VERTEX, vertex),
        reader.name(reader.label(ElementKind.VERTEX, vertex)));
  }

  private static Map<Object, Object> end(Object id, String label) {
    Map<Object, Object> end = new LinkedHashMap<>(4);
    end.put(T.id, id);
    end.put(T.label, label);
    return end;
  }

  @Override
  void put(Map<Object, @Nullable Object> map, long cell, String key, @Nullable Object stored) {
    map.put(
        key,
        stored instanceof MultipleValues many
            ? many.values().get(many.values().size() - 1)
            : stored);
  }

  @Override
  Object ofObject(Element element, Iterator<? extends Property<?>> properties) {
    Map<Object, @Nullable Object> map = new LinkedHashMap<>();
    map.put(T.id, element.id());
    if (element instanceof VertexProperty<?> property) {
      map.put(T.key, property.key());
      map.put(T.value, property.value());
    } else {
      map.put(T.label, element.label());
    }
    if (element instanceof Edge edge) {
      map.put(Direction.IN, end(edge.inVertex().id(), edge.inVertex().label()));
      map.put(Direction.OUT, end(edge.outVertex().id(), edge.outVertex().label()));
    }
    properties.forEachRemaining(property -> map.put(property.key(), property.value()));
    return map;
  }
}
