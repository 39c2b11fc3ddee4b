package io.tendrilgraph.suite.bench;

import static io.tendrilgraph.suite.bench.Dataset.AIRPORT;
import static io.tendrilgraph.suite.bench.Dataset.ROUTE;
import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.has;
import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.in;
import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.out;
import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.outE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** The benchmark's queries, in Gremlin. */
enum Query {
  LOOKUP("Lookup of one property", Kind.SHORT),
  TWO_HOPS("Two filtered hops", Kind.SHORT),
  REACH("Three hops, `dedup().count()`", Kind.BRANCHING),
  REACH_VALUES("The same with `emit()` and `valueMap`", Kind.BRANCHING),
  WALKS("Count of three-hop walks", Kind.BRANCHING),
  SHORTEST_PATH("`repeat().until().limit(1).path()`", Kind.BRANCHING),
  ALL_PATHS("All simple paths to depth 3, `by` a property", Kind.BRANCHING),
  UNION("`union` of one and two hops, `dedup`", Kind.BRANCHING),
  CHOOSE("`choose` over a label scan, counted", Kind.BRANCHING),
  COALESCE("`coalesce` with an edge filter", Kind.BRANCHING),
  OPTIONAL("`optional` with a vertex filter", Kind.BRANCHING),
  BINDINGS("Bindings through `optional` and `union`", Kind.BRANCHING),
  GROUP_COUNT("Filtered scan, `groupCount`", Kind.SCAN),
  TOP_TEN("Filtered scan, order, top ten", Kind.SCAN);

  enum Kind {
    SHORT,
    BRANCHING,
    SCAN
  }

  final String title;
  final Kind kind;

  Query(String title, Kind kind) {
    this.title = title;
    this.kind = kind;
  }

  /** Whether the query is the same from every start. */
  boolean scans() {
    return kind == Kind.SCAN || this == CHOOSE;
  }

  @SuppressWarnings("unchecked") // union and coalesce take generic varargs.
  Traversal<?, ?> gremlin(GraphTraversalSource g, Start start) {
    GraphTraversal<Vertex, Vertex> from =
        scans() ? g.V().hasLabel(AIRPORT) : g.V().has(AIRPORT, "code", start.code());
    return switch (this) {
      case LOOKUP -> from.values("city");
      case TWO_HOPS ->
          from.out(ROUTE)
              .has("runways", P.gte(2))
              .out(ROUTE)
              .has("country", start.country())
              .values("code");
      case REACH -> from.repeat(out(ROUTE)).times(3).dedup().count();
      case REACH_VALUES -> from.repeat(out(ROUTE)).emit().times(3).dedup().valueMap("code", "city");
      case WALKS -> from.repeat(out(ROUTE)).times(3).count();
      case SHORTEST_PATH ->
          from.repeat(out(ROUTE).simplePath()).until(has("code", start.target())).limit(1).path();
      case ALL_PATHS -> from.repeat(out(ROUTE).simplePath()).emit().times(3).path().by("code");
      case UNION -> from.union(out(ROUTE), out(ROUTE).out(ROUTE)).dedup().count();
      case CHOOSE -> from.choose(has("runways", P.gte(3)), out(ROUTE), in(ROUTE)).count();
      case COALESCE ->
          from.out(ROUTE)
              .coalesce(
                  outE(ROUTE).has("dist", P.gt(4000)).inV(),
                  outE(ROUTE).has("dist", P.lt(300)).inV())
              .values("code");
      case OPTIONAL -> from.out(ROUTE).optional(out(ROUTE).has("runways", P.gte(4))).values("code");
      case BINDINGS ->
          from.as("a")
              .out(ROUTE)
              .as("b")
              .optional(out(ROUTE).has("runways", P.gte(5)))
              .union(out(ROUTE).has("country", start.country()), in(ROUTE).has("runways", P.gte(5)))
              .as("c")
              .where(P.neq("a"))
              .select("a", "b", "c")
              .by("code")
              .dedup();
      case GROUP_COUNT -> from.has("runways", P.gte(2)).groupCount().by("country");
      case TOP_TEN ->
          from.has("runways", P.gte(2))
              .order()
              .by("elev", Order.desc)
              .by("code")
              .limit(10)
              .values("code");
    };
  }

  /** A digest of the results that is the same for every engine that answers rightly. */
  String digest(List<?> results) {
    if (this == SHORTEST_PATH) {
      // Any of the shortest paths is right.
      return results.stream().map(path -> String.valueOf(items(path).size())).toList().toString();
    }
    Stream<?> all = results.stream();
    if (this == GROUP_COUNT && results.get(0) instanceof Map<?, ?> groups) {
      all = groups.entrySet().stream().map(group -> List.of(group.getKey(), group.getValue()));
    }
    Stream<String> rows = all.map(row -> items(row).toString());
    List<String> listed = (this == TOP_TEN ? rows : rows.sorted()).toList();
    return listed.size() + ":" + listed.hashCode();
  }

  private static List<Object> items(Object row) {
    List<Object> items = new ArrayList<>();
    Object parts = row instanceof Map<?, ?> map ? new TreeMap<>(map).values() : row;
    if (parts instanceof Iterable<?> iterable) {
      iterable.forEach(part -> items.addAll(items(part)));
    } else {
      items.add(row);
    }
    return items;
  }
}
