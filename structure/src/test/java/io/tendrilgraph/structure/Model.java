package io.tendrilgraph.structure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** A graph in plain collections, and the check that a real one holds the same. */
final class Model {
  static final List<String> LABELS = List.of("a", "b", "c");
  static final List<String> KEYS = List.of("k", "m", "n", "p");

  /** One property. */
  record Value(Object id, Object value, Map<String, Object> meta) {}

  /** A vertex, whose ends are null, or an edge. */
  record Item(Object id, String label, Object out, Object in, Map<String, List<Value>> properties) {
    Item with(String key, List<Value> values) {
      Map<String, List<Value>> changed = new LinkedHashMap<>(properties);
      changed.put(key, values);
      changed.values().removeIf(List::isEmpty);
      return new Item(id, label, out, in, changed);
    }

    List<Value> under(String key) {
      return properties.getOrDefault(key, List.of());
    }
  }

  /** By id, in the order of their adding. */
  final Map<Object, Item> vertices = new LinkedHashMap<>();

  final Map<Object, Item> edges = new LinkedHashMap<>();
  final Set<IndexDefinition> indexes = new HashSet<>();

  Model copy() {
    Model copy = new Model();
    copy.vertices.putAll(vertices);
    copy.edges.putAll(edges);
    copy.indexes.addAll(indexes);
    return copy;
  }

  Map<Object, Item> table(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertices : edges;
  }

  void check(TestGraph graph, List<Object> probes) {
    checkElements(graph, ElementKind.VERTEX, graph.vertices());
    checkElements(graph, ElementKind.EDGE, graph.edges());
    checkAdjacency(graph, Direction.OUT, Item::out, Item::in);
    checkAdjacency(graph, Direction.IN, Item::in, Item::out);
    assertEquals(indexes, Set.copyOf(graph.indexes()));
    for (IndexDefinition index : indexes) {
      for (Object probe : probes) {
        List<Object> expected =
            table(index.element()).values().stream()
                .filter(item -> matches(item, index, probe))
                .map(Item::id)
                .toList();
        List<Object> found =
            new ArrayList<>(graph.lookUp(index.element(), index.label(), index.key(), probe));
        found.forEach(id -> assertEquals(index.label(), table(index.element()).get(id).label()));
        found.removeIf(id -> !matches(table(index.element()).get(id), index, probe));
        assertEquals(index + " for " + probe, expected, found);
      }
    }
  }

  private static boolean matches(Item item, IndexDefinition index, Object probe) {
    return item.label().equals(index.label())
        && item.under(index.key()).stream()
            .anyMatch(value -> Compare.eq.test(value.value(), probe));
  }

  private void checkElements(
      TestGraph graph, ElementKind kind, Iterator<? extends Element> elements) {
    GraphReader reader = graph.reader();
    for (Item item : table(kind).values()) {
      Element element = elements.next();
      assertEquals(item, read(element));
      long ref = ((RefElement) element).ref();
      assertEquals(ref, reader.find(kind, item.id()));
      assertEquals(List.copyOf(item.properties().keySet()), List.copyOf(element.keys()));
      for (String key : KEYS) {
        List<Object> values = item.under(key).stream().map(Value::value).toList();
        Object expected =
            switch (values.size()) {
              case 0 -> GraphReader.ABSENT;
              case 1 -> values.get(0);
              default -> new MultipleValues(values);
            };
        assertEquals(expected, reader.value(kind, ref, reader.nameId(key)));
      }
    }
    assertFalse(elements.hasNext());
    for (String label : LABELS) {
      assertEquals(
          table(kind).values().stream()
              .filter(item -> item.label().equals(label))
              .map(Item::id)
              .toList(),
          graph.ids(kind, reader.scan(kind, reader.nameId(label))));
    }
  }

  private static Item read(Element element) {
    Map<String, List<Value>> properties = new LinkedHashMap<>();
    element
        .properties()
        .forEachRemaining(
            property ->
                properties
                    .computeIfAbsent(property.key(), key -> new ArrayList<>())
                    .add(read(property)));
    return element instanceof Edge edge
        ? new Item(edge.id(), edge.label(), edge.outVertex().id(), edge.inVertex().id(), properties)
        : new Item(element.id(), element.label(), null, null, properties);
  }

  private static Value read(Property<?> property) {
    return property instanceof VertexProperty<?> own
        ? new Value(own.id(), own.value(), ElementHelper.propertyValueMap(own))
        : new Value(null, property.value(), Map.of());
  }

  private void checkAdjacency(
      TestGraph graph,
      Direction direction,
      Function<Item, Object> near,
      Function<Item, Object> far) {
    GraphReader reader = graph.reader();
    Map<Object, List<Item>> byVertex =
        edges.values().stream()
            .sorted(Comparator.comparing(edge -> reader.nameId(edge.label())))
            .collect(Collectors.groupingBy(near));
    for (Object id : vertices.keySet()) {
      Vertex vertex = graph.vertices(id).next();
      long ref = ((RefElement) vertex).ref();
      for (String[] labels : new String[][] {{}, {"a"}, {"b"}, {"c"}}) {
        List<Item> expected =
            byVertex.getOrDefault(id, List.of()).stream()
                .filter(edge -> labels.length == 0 || edge.label().equals(labels[0]))
                .toList();
        assertEquals(
            expected.stream().map(Item::id).toList(),
            IteratorUtils.list(IteratorUtils.map(vertex.edges(direction, labels), Edge::id)));
        assertEquals(
            expected.stream().map(far).toList(),
            IteratorUtils.list(IteratorUtils.map(vertex.vertices(direction, labels), Vertex::id)));
        int label = labels.length == 0 ? GraphReader.ANY : reader.nameId(labels[0]);
        assertEquals(
            expected.size(),
            direction == Direction.OUT
                ? reader.outDegree(ref, label)
                : reader.inDegree(ref, label));
      }
    }
  }
}
