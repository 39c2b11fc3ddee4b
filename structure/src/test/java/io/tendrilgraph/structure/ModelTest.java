package io.tendrilgraph.structure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Seeds;
import io.tendrilgraph.store.WatchedDisk;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.search.Searches;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Random writes, rollbacks, checkpoints, merges and reopenings, against a model. */
public class ModelTest {
  private static final List<Object> PROBES =
      Arrays.asList(1, 2L, 3.0, 0.5f, "s1", null, true, List.of(1L, "x"));

  private static final int LARGE = 1 << 20;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Random random;
  private Object[] settings;
  private TestGraph graph;
  private Model model = new Model();
  private int mostSegments;
  private long compactions;
  private int moves;
  private boolean diskIsLow;
  private boolean movesTransactions;

  @After
  public void close() {
    graph.close();
  }

  @Test
  public void agreesThroughManySmallTransactions() {
    start("small");
    run(90, 40);
    assertTrue(mostSegments >= 3);
  }

  @Test
  public void agreesOnSupernodes() {
    start("supernodes");
    for (int i = 0; i < 600; i++) {
      addVertex();
    }
    List<Object> ids = List.copyOf(model.vertices.keySet());
    for (int i = 0; i < 11_000; i++) {
      addEdge(ids.get(i % 8 == 0 ? 1 : 0), random.nextBoolean() ? ids.get(300) : pick(ids));
      if (i % 4500 == 4499) {
        graph.tx().commit();
        graph.checkpoint();
      }
    }
    graph.tx().commit();
    run(6, 80);
    graph.compact();
    model.check(graph, PROBES);
  }

  @Test
  public void agreesWhileCheckpointsAndMergesRunInTheBackground() {
    start("background", GraphSettings.BUFFER_BYTES, 20_000, GraphSettings.IDLE_MILLIS, 2);
    run(30, 120);
    assertTrue(mostSegments >= 2);
  }

  /** There is space for commits but not for optional merges, so all merges are to free some. */
  @Test
  public void agreesWhileRemovedRowsArePurged() {
    diskIsLow = true;
    start("purges", GraphSettings.BUFFER_BYTES, 32 << 20);
    run(60, 40);
    assertTrue("Purges: " + compactions, compactions >= 5);
  }

  @Test
  public void agreesWhileOpenTransactionsAreMovedToTheDisk() {
    movesTransactions = true;
    start(
        "moves",
        GraphSettings.BUFFER_BYTES,
        LARGE + LARGE / 4,
        GraphSettings.MAX_TRANSACTION_BYTES,
        2 * LARGE);
    run(12, 60);
    assertTrue("Moves: " + moves, moves >= 2);
  }

  /** Opens newer transactions on large buffers, so that the caller's is past the budget. */
  private void crowdOut() {
    Searches.Host reader = (Searches.Host) graph.reader();
    Object before = reader.stack();
    List<Graph> others = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      graph.concurrently(g -> g.addVertex(T.id, "large", "text", "x".repeat(LARGE)));
      others.add(graph.tx().createThreadedTx());
      graph.concurrently(g -> g.vertices("large").next().remove());
      graph.checkpoint();
    }
    others.forEach(other -> other.tx().rollback());
    moves += reader.stack() == before ? 0 : 1;
  }

  private void open() {
    graph =
        TestGraph.open(
            path ->
                new WatchedDisk(path, operation -> {})
                    .withSpace(1L << 40, () -> diskIsLow ? 100 << 20 : 1L << 40),
            folder.getRoot().toPath(),
            settings);
  }

  private void start(String name, Object... graphSettings) {
    random = Seeds.random("ModelTest." + name);
    settings = graphSettings;
    open();
  }

  private void run(int rounds, int maxWrites) {
    for (int round = 0; round < rounds; round++) {
      Model committed = model.copy();
      for (int left = random.nextInt(maxWrites); left >= 0; left--) {
        write();
        if (random.nextInt(10 * maxWrites) == 0) {
          graph.checkpoint();
        }
        if (movesTransactions && left == 10) {
          crowdOut();
        }
      }
      if (random.nextInt(4) == 0) {
        model.check(graph, PROBES);
      }
      if (random.nextInt(6) == 0) {
        graph.tx().rollback();
        model = committed;
      } else {
        graph.tx().commit();
      }
      maintain();
      mostSegments = Math.max(mostSegments, graph.statistics().segments());
      model.check(graph, PROBES);
    }
  }

  private void maintain() {
    int choice = random.nextInt(20);
    if (choice < 7) {
      graph.checkpoint();
    } else if (choice == 7 && !diskIsLow) {
      graph.compact();
    } else if (choice < 11) {
      if (choice == 8) {
        graph.close();
      } else {
        graph.abandon();
      }
      compactions += graph.statistics().compactions();
      open();
    }
  }

  private void write() {
    int choice = random.nextInt(100);
    ElementKind kind =
        random.nextBoolean() || model.edges.isEmpty() ? ElementKind.VERTEX : ElementKind.EDGE;
    if (choice < 22 || model.vertices.isEmpty()) {
      addVertex();
    } else if (choice < 50) {
      addEdge(pickId(ElementKind.VERTEX), pickId(ElementKind.VERTEX));
    } else if (choice < 80) {
      setProperty(kind, pickId(kind), pick(Model.KEYS), value());
    } else if (choice < 88) {
      removeProperty(kind, pickId(kind), pick(Model.KEYS));
    } else if (choice < 99) {
      remove(kind, pickId(kind));
    } else {
      toggleIndex(IndexDefinition.equality(kind, pick(Model.LABELS), pick(List.of("k", "n"))));
    }
  }

  private void addVertex() {
    Object id = freeId(ElementKind.VERTEX);
    Vertex vertex = graph.addVertex(T.id, id, T.label, pick(Model.LABELS));
    assertEquals(id == null ? vertex.id() : id, vertex.id());
    assertNull(
        model.vertices.put(
            vertex.id(), new Model.Item(vertex.id(), vertex.label(), null, null, Map.of())));
    setProperty(ElementKind.VERTEX, vertex.id(), "n", random.nextInt(4));
  }

  private void addEdge(Object out, Object in) {
    Edge edge =
        graph
            .vertices(out)
            .next()
            .addEdge(pick(Model.LABELS), graph.vertices(in).next(), T.id, freeId(ElementKind.EDGE));
    assertNull(
        model.edges.put(edge.id(), new Model.Item(edge.id(), edge.label(), out, in, Map.of())));
    if (random.nextBoolean()) {
      setProperty(ElementKind.EDGE, edge.id(), "n", random.nextInt(8) / 2.0);
    }
  }

  private void setProperty(ElementKind kind, Object id, String key, Object value) {
    Model.Item item = model.table(kind).get(id);
    List<Model.Value> values = new ArrayList<>();
    if (element(kind, id) instanceof Vertex vertex) {
      boolean append = random.nextInt(5) == 0;
      Object propertyId = random.nextInt(20) == 0 ? "p" + random.nextLong() : null;
      VertexProperty<Object> added =
          vertex.property(
              append ? VertexProperty.Cardinality.list : VertexProperty.Cardinality.single,
              key,
              value,
              T.id,
              propertyId);
      Map<String, Object> meta =
          random.nextInt(8) == 0 ? Collections.singletonMap("since", value()) : Map.of();
      meta.forEach(added::property);
      values.addAll(append ? item.under(key) : List.of());
      values.add(new Model.Value(added.id(), value, meta));
    } else {
      element(kind, id).property(key, value);
      values.add(new Model.Value(null, value, Map.of()));
    }
    model.table(kind).put(id, item.with(key, values));
  }

  private void removeProperty(ElementKind kind, Object id, String key) {
    Model.Item item = model.table(kind).get(id);
    List<Model.Value> values = new ArrayList<>(item.under(key));
    if (!values.isEmpty()) {
      int place = random.nextInt(values.size());
      IteratorUtils.list(element(kind, id).properties(key)).get(place).remove();
      values.remove(place);
      model.table(kind).put(id, item.with(key, values));
    }
  }

  private void remove(ElementKind kind, Object id) {
    element(kind, id).remove();
    model.table(kind).remove(id);
    if (kind == ElementKind.VERTEX) {
      model.edges.values().removeIf(edge -> edge.out().equals(id) || edge.in().equals(id));
    }
  }

  private void toggleIndex(IndexDefinition index) {
    if (model.indexes.remove(index)) {
      assertEquals(index, graph.dropIndex(index));
    } else {
      assertTrue(graph.createIndex(index));
      model.indexes.add(index);
    }
  }

  private Object value() {
    return switch (random.nextInt(12)) {
      case 0 -> null;
      case 1 -> random.nextBoolean();
      case 2 -> (long) random.nextInt(4);
      case 3 -> random.nextLong();
      case 4 -> random.nextInt(4) / 2f;
      case 5 -> BigDecimal.valueOf(random.nextInt(4) * 100L, 2);
      case 6 -> List.of(random.nextInt(2), "x");
      case 7 ->
          ("\u00e9\ud800" + random.nextInt())
              .repeat(random.nextInt(20) == 0 ? 7000 : random.nextInt(150));
      case 8, 9 -> "s" + random.nextInt(3);
      default -> random.nextInt(4);
    };
  }

  /** An unused id, or null to have one generated. */
  private Object freeId(ElementKind kind) {
    Object id =
        switch (random.nextInt(12)) {
          case 0 -> "id" + random.nextInt(50);
          case 1 -> new UUID(random.nextLong(), 1);
          case 2 -> graph.reader().refLimit(kind) + random.nextInt(60) - 20;
          default -> null;
        };
    return model.table(kind).containsKey(id) ? null : id;
  }

  private Element element(ElementKind kind, Object id) {
    return kind == ElementKind.VERTEX ? graph.vertices(id).next() : graph.edges(id).next();
  }

  private Object pickId(ElementKind kind) {
    return pick(List.copyOf(model.table(kind).keySet()));
  }

  private <V> V pick(List<V> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
