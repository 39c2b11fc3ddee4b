package io.tendrilgraph.suite.bench;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/** A graph of airports and routes in plain arrays, from which each engine loads itself. */
record Dataset(List<Node> nodes, List<Link> links) {
  static final String AIRPORT = "airport";
  static final String ROUTE = "route";

  private static final int COUNTRIES = 200;
  private static final int EDGES_PER_VERTEX = 10;

  record Node(String label, Map<String, Object> properties) {}

  /** An edge between two nodes, by their places in the list. A negative distance is none. */
  record Link(int from, String label, int to, int dist) {}

  /** "air-routes", or "power-law-N" for N thousand vertices. */
  static Dataset named(String name) {
    return name.equals("air-routes")
        ? airRoutes()
        : powerLaw(1000 * Integer.parseInt(name.substring("power-law-".length())));
  }

  private static Dataset airRoutes() {
    List<Node> nodes = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    try (TinkerGraph graph = TinkerFactory.createAirRoutes()) {
      Map<Vertex, Integer> places = new HashMap<>();
      for (Vertex vertex : graph.traversal().V().order().by(T.id).toList()) {
        Map<String, Object> properties = new TreeMap<>();
        vertex.properties().forEachRemaining(p -> properties.put(p.key(), p.value()));
        properties
            .values()
            .removeIf(value -> !(value instanceof String || value instanceof Number));
        places.put(vertex, nodes.size());
        nodes.add(new Node(vertex.label(), properties));
      }
      for (Edge edge : graph.traversal().E().order().by(T.id).toList()) {
        links.add(
            new Link(
                places.get(edge.outVertex()),
                edge.label(),
                places.get(edge.inVertex()),
                edge.<Integer>property("dist").orElse(-1)));
      }
    }
    return new Dataset(nodes, links);
  }

  /**
   * Both ends of each edge are drawn by rank, with weights that give degrees a power law of
   * exponent 3. Ranks are dealt to vertices at random, and edges come in random order. Nodes and
   * links are computed when asked for, so that the list takes no heap from the engine that loads
   * it.
   */
  private static Dataset powerLaw(int vertices) {
    return new Dataset(
        computed(vertices, Dataset::airport),
        computed(vertices * EDGES_PER_VERTEX, i -> route(i, vertices)));
  }

  private static Node airport(int number) {
    SplittableRandom random = new SplittableRandom(number);
    double country = random.nextDouble();
    double runways = random.nextDouble();
    return new Node(
        AIRPORT,
        Map.of(
            "code",
            "A" + number,
            "city",
            "City " + random.nextInt(50_000),
            "country",
            "C" + (int) (COUNTRIES * country * country),
            "runways",
            1 + (int) (5 * runways * runways),
            "elev",
            random.nextInt(14_000)));
  }

  private static Link route(int number, int vertices) {
    SplittableRandom random = new SplittableRandom(-1L - number);
    double length = random.nextDouble();
    return new Link(
        byRank(random, vertices),
        ROUTE,
        byRank(random, vertices),
        20 + (int) (6000 * length * length * length));
  }

  private static int byRank(SplittableRandom random, int vertices) {
    double u = random.nextDouble();
    long rank = (long) (vertices * u * u);
    return (int) (rank * 2_654_435_761L % vertices);
  }

  private static <X> List<X> computed(int size, IntFunction<X> item) {
    return new AbstractList<>() {
      @Override
      public X get(int index) {
        return item.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  int size() {
    return nodes.size() + links.size();
  }
}
