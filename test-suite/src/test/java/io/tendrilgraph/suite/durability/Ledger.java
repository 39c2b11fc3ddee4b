package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.structure.StoreGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/**
 * An endless, fixed series of transactions on vertices of one label. Each records its own number,
 * so what a graph must hold can be worked out from the graph, by running as many on TinkerGraph.
 */
final class Ledger {
  private static final int KEPT_ONE_IN = 5;
  private static final int LIFE = 7;

  private final String name;
  private TinkerGraph expected = TinkerGraph.open();

  Ledger(String name) {
    this.name = name;
  }

  /** How many of the transactions a graph says it holds. */
  int position(Graph graph) {
    Vertex head = find(graph, name);
    return head == null ? 0 : head.<Integer>value("position");
  }

  /** Runs and commits the next transaction, and returns its number. */
  int advance(Graph graph) {
    int step = position(graph) + 1;
    if (step == 3 && graph instanceof StoreGraph store) {
      new LedgerIndexes(name).create(store);
    }
    Vertex head = step == 1 ? graph.addVertex(T.id, name, T.label, name) : find(graph, name);
    head.property("position", step);
    String text = ("entry " + step).repeat(step % 4 == 2 ? 300 : 1);
    Vertex entry = graph.addVertex(T.id, name + step, T.label, name, "serial", step, "text", text);
    entry.property("place", List.of(step));
    head.addEdge("holds", entry, "since", step);
    Vertex earlier = find(graph, name + (step - 2));
    if (earlier != null) {
      earlier.property("text", "amended by " + step);
      earlier.property("place", List.of(-step));
      entry.addEdge("amends", earlier);
    }
    if (step > LIFE && (step - LIFE) % KEPT_ONE_IN != 0) {
      find(graph, name + (step - LIFE)).remove();
    }
    if (graph instanceof StoreGraph) {
      graph.tx().commit();
    }
    return step;
  }

  /** Asserts that a graph holds exactly the first few transactions, and returns how many. */
  int verify(Graph graph, int atLeast, int atMost) {
    int position = position(graph);
    assertTrue(
        name + " is at " + position + ", not from " + atLeast + " to " + atMost,
        position >= atLeast && position <= atMost);
    if (position(expected) > position) {
      expected = TinkerGraph.open();
    }
    while (position(expected) < position) {
      advance(expected);
    }
    assertEquals(describe(expected), describe(graph));
    if (position >= 3) {
      new LedgerIndexes(name).verify((StoreGraph) graph, position);
    }
    return position;
  }

  private List<String> describe(Graph graph) {
    List<String> facts = new ArrayList<>();
    for (Vertex vertex : IteratorUtils.list(graph.vertices())) {
      if (vertex.label().equals(name)) {
        facts.add(vertex.id() + " found " + vertex.equals(find(graph, (String) vertex.id())));
        vertex
            .properties()
            .forEachRemaining(p -> facts.add(vertex.id() + " " + p.key() + "=" + p.value()));
        vertex
            .edges(Direction.BOTH)
            .forEachRemaining(edge -> facts.add(vertex.id() + " " + describe(edge)));
      }
    }
    for (Edge edge : IteratorUtils.list(graph.edges())) {
      if (edge.outVertex().label().equals(name)) {
        facts.add(describe(edge));
      }
    }
    Collections.sort(facts);
    return facts;
  }

  private static String describe(Edge edge) {
    return edge.outVertex().id()
        + " "
        + edge.label()
        + " "
        + edge.inVertex().id()
        + " "
        + edge.property("since");
  }

  private static @Nullable Vertex find(Graph graph, String id) {
    Iterator<Vertex> found = graph.vertices(id);
    return found.hasNext() ? found.next() : null;
  }
}
