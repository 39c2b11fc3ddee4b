package io.tendrilgraph.suite.bench.workload;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/**
 * Varied queries on air-routes. The small ones start from the airport that their variables name,
 * and the larger ones have no variables.
 */
final class EverydayWorkload implements Workload {
  private static final long SEED = 1;
  private static final int FEWEST_ROUTES = 3;
  private static final List<String> TOPICS =
      List.of(
          "lookups",
          "hops",
          "filters",
          "ordering",
          "numbers",
          "groups",
          "projections",
          "branches",
          "loops",
          "paths",
          "effects",
          "sacks",
          "patterns",
          "collections",
          "text");

  private final GraphData data = airRoutes();
  private final List<Map<String, Object>> starts = new ArrayList<>();

  /** By turns, a start is any airport, or the origin of any route, which favours hubs. */
  EverydayWorkload(int startCount) {
    List<GraphData.Link> routes =
        data.links().stream().filter(link -> link.label().equals("route")).toList();
    Map<Integer, List<Integer>> destinations = new HashMap<>();
    routes.forEach(
        route ->
            destinations
                .computeIfAbsent(route.from(), unused -> new ArrayList<>())
                .add(route.to()));
    Random random = new Random(SEED);
    while (starts.size() < startCount) {
      int airport =
          starts.size() % 2 == 0
              ? routes.get(random.nextInt(routes.size())).from()
              : random.nextInt(data.nodes().size());
      List<Integer> near = destinations.getOrDefault(airport, List.of());
      if (near.size() >= FEWEST_ROUTES) {
        int neighbour = near.get(random.nextInt(near.size()));
        List<Integer> far =
            destinations.getOrDefault(neighbour, List.of()).stream()
                .filter(other -> other != airport && !near.contains(other))
                .toList();
        if (!far.isEmpty()) {
          starts.add(start(airport, neighbour, far.get(random.nextInt(far.size()))));
        }
      }
    }
  }

  /** {@code near} is one flight from {@code code}, and {@code far} is two. */
  private Map<String, Object> start(int airport, int near, int far) {
    return Map.of(
        "vid", (long) airport,
        "code", data.value(airport, "code"),
        "country", data.value(airport, "country"),
        "near", data.value(near, "code"),
        "far", data.value(far, "code"),
        "codes", Stream.of(airport, near, far).map(node -> data.value(node, "code")).toList(),
        "today", OffsetDateTime.parse("2024-03-01T09:30:00Z").plusDays(starts.size()));
  }

  private static GraphData airRoutes() {
    GraphData data = new GraphData();
    try (TinkerGraph graph = TinkerFactory.createAirRoutes()) {
      Map<Vertex, Integer> places = new HashMap<>();
      for (Vertex vertex : graph.traversal().V().order().by(T.id).toList()) {
        places.put(vertex, data.addNode(vertex.label(), properties(vertex)));
      }
      for (Edge edge : graph.traversal().E().order().by(T.id).toList()) {
        data.addLink(
            places.get(edge.outVertex()),
            edge.label(),
            places.get(edge.inVertex()),
            properties(edge));
      }
    }
    return data;
  }

  private static Map<String, Object> properties(Element element) {
    Map<String, Object> values = new TreeMap<>();
    element.properties().forEachRemaining(property -> values.put(property.key(), property.value()));
    return values;
  }

  @Override
  public GraphData data() {
    return data;
  }

  @Override
  public List<String> indexedKeys() {
    return List.of("code");
  }

  @Override
  public List<Query> queries() {
    return Query.read(
        TOPICS.stream().map(topic -> "everyday/" + topic + ".gremlin").toArray(String[]::new));
  }

  @Override
  public int argumentSets() {
    return starts.size();
  }

  @Override
  public Map<String, Object> arguments(Query query, int run) {
    return starts.get(run % starts.size());
  }
}
