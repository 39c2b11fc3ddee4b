package io.tendrilgraph.typeql;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.junit.Test;

/**
 * However a pattern is written, and whatever order the counts and indexes pick, its rows are the
 * same.
 */
public class ShuffledMatchTest {
  private static final int GRAPHS = 12;
  private static final int PATTERNS = 60;
  private static final int SHUFFLES = 3;

  @Test
  public void everyOrderGivesTheRowsOfANaiveMatcher() {
    long seed = Long.getLong("tendril.seed", 20261220);
    System.out.println("Shuffling patterns with seed " + seed);
    Random random = new Random(seed);
    int answered = 0;
    for (int round = 0; round < GRAPHS; round++) {
      try (TendrilGraph graph = TendrilGraph.open()) {
        fill(graph, random);
        for (int i = 0; i < PATTERNS; i++) {
          RandomPattern pattern = new RandomPattern(graph, random);
          List<Map<String, Object>> wanted = pattern.answers();
          check(pattern, wanted, Queries.on(graph.traversal()), seed);
          answered += wanted.isEmpty() ? 0 : 1;
        }
      }
    }
    assertTrue("Too few patterns had rows: " + answered, answered * 4 > GRAPHS * PATTERNS);
  }

  private static void check(
      RandomPattern pattern, List<Map<String, Object>> wanted, Queries queries, long seed) {
    for (int i = 0; i < SHUFFLES; i++) {
      String query = pattern.text();
      String context =
          "Seed " + seed + ": " + query + "\n" + queries.explain("typeql", query, Map.of());
      assertEquals(context, texts(wanted), texts((List<?>) queries.run("typeql", query)));
      // A count reads no variable, and takes its rows in any order.
      assertEquals(
          context,
          List.of(Map.of("count", (long) wanted.size())),
          queries.run("typeql", query + "reduce count;"));
    }
  }

  private static List<String> texts(List<?> rows) {
    List<String> texts = new ArrayList<>();
    for (Object row : rows) {
      Map<Object, Object> shown = new TreeMap<>((Map<?, ?>) row);
      shown.values().removeIf(Objects::isNull);
      shown.replaceAll(
          (name, thing) ->
              thing instanceof Element element
                  ? element.id()
                  : thing instanceof Map<?, ?> map ? map.get("id") : thing);
      texts.add(shown.toString());
    }
    Collections.sort(texts);
    return texts;
  }

  private static void fill(TendrilGraph graph, Random random) {
    List<String> labels = RandomPattern.VERTEX_LABELS.subList(0, 2 + random.nextInt(2));
    for (String label : List.of("a", "b", "r", "k")) {
      if (random.nextBoolean()) {
        String element = label.equals("k") ? "edge" : "vertex";
        String kind = random.nextBoolean() ? "equality" : "range";
        graph
            .traversal()
            .call(
                "tendril.index.create",
                Map.of("label", label, "property", "m", "element", element, "kind", kind))
            .iterate();
      }
    }
    List<Vertex> vertices = new ArrayList<>();
    for (int i = 3 + random.nextInt(5); i > 0; i--) {
      Vertex vertex = graph.addVertex(T.id, "v" + i, T.label, any(labels, random));
      for (int values = random.nextInt(4); values > 0; values--) {
        vertex.property(
            VertexProperty.Cardinality.list,
            any(List.of("m", "n"), random),
            any(RandomPattern.VALUES, random));
      }
      vertices.add(vertex);
    }
    // Estimates go on counting a deleted element, and the meaning of isa must not.
    Vertex doomed = graph.addVertex("k");
    for (int i = 4 + random.nextInt(20); i > 0; i--) {
      any(vertices, random)
          .addEdge(
              any(RandomPattern.EDGE_LABELS, random),
              any(vertices, random),
              T.id,
              "e" + i,
              any(List.of("m", "n"), random),
              any(RandomPattern.VALUES, random));
    }
    graph.tx().commit();
    if (random.nextBoolean()) {
      graph.checkpoint();
    }
    doomed.remove();
  }

  private static <X> X any(List<X> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
