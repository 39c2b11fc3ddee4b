package io.tendrilgraph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.Tree;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/**
 * The settings of {@code tendril.walk}, typed. A walk is immutable: each method gives a new one.
 * Its outputs are anonymous traversals, which work on an embedded graph and through a driver alike.
 *
 * <pre>{@code
 * Walk flights = Walk.out("route").depth(1, 3).uniqueVertices(Walk.Uniqueness.PATH);
 * List<Path> paths = g.V().has("code", "AUS").flatMap(flights.paths()).limit(10).toList();
 * }</pre>
 */
public final class Walk {
  /** How often a walk may come to one vertex, or take one edge. */
  public enum Uniqueness {
    /** Any number of times. */
    NONE,
    /** Once on each path. */
    PATH,
    /** Once from each start. */
    GLOBAL
  }

  private final Map<String, Object> settings;
  private final Map<String, String> directions;

  private Walk(Map<String, Object> settings, Map<String, String> directions) {
    this.settings = settings;
    this.directions = directions;
  }

  /** A walk along outgoing edges of these labels; of all labels, if none is named. */
  public static Walk out(String... labels) {
    return along(Direction.OUT, labels);
  }

  /** A walk against edges of these labels; of all labels, if none is named. */
  public static Walk in(String... labels) {
    return along(Direction.IN, labels);
  }

  /** A walk both ways along edges of these labels; of all labels, if none is named. */
  public static Walk both(String... labels) {
    return along(Direction.BOTH, labels);
  }

  private static Walk along(Direction direction, String... labels) {
    Map<String, String> directions = new LinkedHashMap<>();
    Arrays.stream(labels).forEach(label -> directions.put(label, spell(direction)));
    return new Walk(
        labels.length == 0 ? Map.of("direction", spell(direction)) : Map.of(), directions);
  }

  /**
   * Also follows another label, in its own direction.
   *
   * @throws IllegalStateException if the walk follows that label, or all labels, already
   */
  public Walk and(Direction direction, String label) {
    if (directions.isEmpty() || directions.containsKey(label)) {
      throw new IllegalStateException("The walk follows the label '" + label + "' already");
    }
    Map<String, String> more = new LinkedHashMap<>(directions);
    more.put(label, spell(direction));
    return new Walk(settings, more);
  }

  /** Paths of {@code min} to {@code max} edges. By default they have at least one. */
  public Walk depth(long min, long max) {
    return with("minDepth", min).maxDepth(max);
  }

  /** Paths of at most this many edges. By default there is no bound. */
  public Walk maxDepth(long max) {
    return with("maxDepth", max);
  }

  /** By default {@link Uniqueness#NONE}. */
  public Walk uniqueVertices(Uniqueness uniqueness) {
    return with("uniqueVertices", spell(uniqueness));
  }

  /** By default {@link Uniqueness#PATH}. */
  public Walk uniqueEdges(Uniqueness uniqueness) {
    return with("uniqueEdges", spell(uniqueness));
  }

  /** Gives paths by rising depth. This is the default for {@link #distinct()}. */
  public Walk breadthFirst() {
    return with("order", "breadthFirst");
  }

  /** Gives a path, then all its extensions, and only then the next. This is the usual default. */
  public Walk depthFirst() {
    return with("order", "depthFirst");
  }

  /** Does not extend a path for whose last vertex an anonymous traversal gives anything. */
  public Walk prune(Traversal<?, ?> onVertex) {
    return with("prune", onVertex);
  }

  /** Does not extend a path for whose last edge an anonymous traversal gives anything. */
  public Walk pruneEdge(Traversal<?, ?> onEdge) {
    return with("pruneEdge", onEdge);
  }

  /**
   * Makes {@link #shortestPath} go by an edge property, or {@code fallback} where that is no
   * number.
   */
  public Walk weight(String key, double fallback) {
    return with("weight", key).with("defaultWeight", fallback);
  }

  /** The last vertex of each path. */
  public GraphTraversal<Vertex, Vertex> vertices() {
    return giving("vertices");
  }

  /** The last edge of each path. */
  public GraphTraversal<Vertex, Edge> edges() {
    return giving("edges");
  }

  /** Each path: its vertices, with the edges between them. */
  public GraphTraversal<Vertex, Path> paths() {
    return giving("paths");
  }

  /** Each vertex that a path ends on, once for each start. */
  public GraphTraversal<Vertex, Vertex> distinct() {
    return giving("distinct");
  }

  /** For each start, one tree of its paths' vertices. */
  public GraphTraversal<Vertex, Tree<Vertex>> tree() {
    return giving("tree");
  }

  /** One path of the fewest edges or the least weight to a vertex, or to the one with an id. */
  public GraphTraversal<Vertex, Path> shortestPath(Object target) {
    return with("to", target instanceof Vertex vertex ? vertex.id() : target)
        .giving("shortestPath");
  }

  private <E> GraphTraversal<Vertex, E> giving(String output) {
    Walk whole = (directions.isEmpty() ? this : with("edges", directions)).with("output", output);
    return __.call("tendril.walk", whole.settings);
  }

  private Walk with(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(settings);
    more.put(name, value);
    return new Walk(more, directions);
  }

  private static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
