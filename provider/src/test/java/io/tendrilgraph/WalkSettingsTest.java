package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.Tree;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Every combination of a walk's settings, on random graphs, against {@link NaiveWalk}. */
public class WalkSettingsTest {
  private static final long SEED = Long.getLong("tendril.seed", 7);
  private static final int GRAPHS = 4;
  private static final int VERTICES = 7;
  private static final int[][] DEPTHS = {{0, 0}, {1, 1}, {0, 2}, {1, 3}, {2, 3}, {3, 3}, {1, 4}};
  private static final List<Map<String, Direction>> WAYS =
      List.of(
          new TreeMap<>(Map.of("a", Direction.OUT)),
          new TreeMap<>(Map.of("a", Direction.BOTH)),
          new TreeMap<>(Map.of("a", Direction.IN, "b", Direction.OUT)),
          new TreeMap<>(Map.of("a", Direction.OUT, "b", Direction.BOTH)));

  private enum Prune {
    NOTHING,
    VERTEX,
    EDGE;

    Walk on(Walk walk) {
      return this == NOTHING
          ? walk
          : this == VERTEX
              ? walk.prune(__.has("stop", true))
              : walk.pruneEdge(__.has("km", P.gt(6)));
    }

    boolean holds(List<Element> path) {
      int last = path.size() - 1;
      return this == VERTEX
          ? path.get(last).<Boolean>value("stop")
          : this == EDGE && last > 0 && km(path.get(last - 1)) > 6;
    }
  }

  private final Random random = new Random(SEED);
  private TendrilGraph graph;
  private GraphTraversalSource g;

  @Before
  public void open() {
    System.out.println("WalkSettingsTest seed " + SEED);
    graph = TendrilGraph.open();
    g = graph.traversal();
  }

  @After
  public void close() {
    graph.close();
  }

  @Test
  public void everyOutputAgreesWithBruteForce() {
    for (int round = 0; round < GRAPHS; round++) {
      List<Vertex> all = randomGraph(round);
      for (Map<String, Direction> selectors : WAYS) {
        for (int[] depth : DEPTHS) {
          for (Walk.Uniqueness vertices : Walk.Uniqueness.values()) {
            for (Walk.Uniqueness edges : Walk.Uniqueness.values()) {
              for (Prune prune : Prune.values()) {
                for (boolean breadthFirst : new boolean[] {false, true}) {
                  Walk walk =
                      prune
                          .on(along(selectors))
                          .depth(depth[0], depth[1])
                          .uniqueVertices(vertices)
                          .uniqueEdges(edges);
                  check(
                      breadthFirst ? walk.breadthFirst() : walk.depthFirst(),
                      new NaiveWalk(
                          selectors,
                          depth[0],
                          depth[1],
                          vertices,
                          edges,
                          breadthFirst,
                          prune::holds),
                      List.of(
                          all.get(random.nextInt(VERTICES)), all.get(random.nextInt(VERTICES))));
                }
              }
            }
          }
        }
      }
    }
  }

  private void check(Walk walk, NaiveWalk naive, List<Vertex> starts) {
    List<List<Element>> paths = new ArrayList<>();
    List<Element> distinct = new ArrayList<>();
    List<Tree<Object>> trees = new ArrayList<>();
    for (Vertex start : starts) {
      List<List<Element>> own = naive.paths(start);
      paths.addAll(own);
      distinct.addAll(new LinkedHashSet<>(fromEnd(own, 1)));
      trees.add(tree(own));
    }
    List<Element> ends = fromEnd(paths, 1);
    String what = "seed " + SEED + ", " + starts + ", " + walk.paths();
    GraphTraversalSource source =
        random.nextInt(4) == 0 ? g.withoutStrategies(TendrilNativeStrategy.class) : g;
    Object[] ids = starts.toArray();
    assertEquals(
        what, paths, source.V(ids).flatMap(walk.paths()).toStream().map(Path::objects).toList());
    assertEquals(what, ends, source.V(ids).flatMap(walk.vertices()).toList());
    assertEquals(what, fromEnd(paths, 2), source.V(ids).flatMap(walk.edges()).toList());
    assertEquals(what, distinct, source.V(ids).flatMap(walk.distinct()).toList());
    assertEquals(what, trees, source.V(ids).flatMap(walk.tree()).toList());

    // Consumers that need less let the walk take other selectors, and merged starts give it bulks.
    assertEquals(
        what, ends.size(), g.V(ids).barrier().flatMap(walk.vertices()).count().next().longValue());
    assertEquals(
        what, paths.size(), g.V(ids).barrier().flatMap(walk.paths()).count().next().longValue());
    assertEquals(
        what, distinct.size(), g.V(ids).flatMap(walk.distinct()).count().next().longValue());
    assertEquals(
        what,
        ends.stream().distinct().toList(),
        g.V(ids).flatMap(walk.vertices()).dedup().toList());
    assertEquals(
        what,
        Set.copyOf(ends),
        g.V(ids).flatMap(walk.vertices()).dedup().groupCount().next().keySet());
    assertEquals(
        what, ends.stream().limit(3).toList(), g.V(ids).flatMap(walk.vertices()).limit(3).toList());
    assertEquals(
        what,
        ends,
        g.V(ids)
            .flatMap(walk.vertices())
            .path()
            .toStream()
            .map(path -> path.size() == 2 ? path.<Object>get(1) : path)
            .toList());
  }

  @Test
  public void aShortestPathIsAsCheapAsAnyOther() {
    for (int round = 0; round < GRAPHS; round++) {
      List<Vertex> all = randomGraph(round);
      for (Map<String, Direction> selectors : WAYS) {
        for (int max : new int[] {0, 1, 2, 3, VERTICES}) {
          for (Prune prune : Prune.values()) {
            NaiveWalk naive =
                new NaiveWalk(
                    selectors,
                    0,
                    max,
                    Walk.Uniqueness.PATH,
                    Walk.Uniqueness.NONE,
                    true,
                    prune::holds);
            Walk walk =
                prune.on(max == VERTICES ? along(selectors) : along(selectors).maxDepth(max));
            for (Vertex start : all) {
              List<List<Element>> paths = naive.paths(start);
              for (Vertex target : all) {
                checkShortest(walk, paths, target, path -> path.size());
                checkShortest(
                    walk.weight("km", 4),
                    paths,
                    target,
                    path ->
                        path.stream()
                            .filter(Edge.class::isInstance)
                            .mapToInt(edge -> edge.property("km").isPresent() ? km(edge) : 4)
                            .sum());
              }
            }
          }
        }
      }
    }
  }

  private void checkShortest(
      Walk walk, List<List<Element>> paths, Vertex target, Function<List<Element>, Integer> cost) {
    List<List<Element>> there =
        paths.stream().filter(path -> path.get(path.size() - 1).equals(target)).toList();
    Element start = paths.get(0).get(0);
    List<Path> found = g.V(start).flatMap(walk.shortestPath(target)).toList();
    String what =
        "seed " + SEED + ", " + start + ", " + walk.shortestPath(target) + " gave " + found;
    assertEquals(what, there.isEmpty() ? 0 : 1, found.size());
    if (!there.isEmpty()) {
      int place = there.indexOf(found.get(0).objects());
      assertTrue(what, place >= 0);
      assertEquals(
          what,
          there.stream().map(cost).min(Integer::compare).orElseThrow(),
          cost.apply(there.get(place)));
    }
  }

  /** With self loops and parallel edges, and by turns in the buffer and in a segment. */
  private List<Vertex> randomGraph(int round) {
    g.V().drop().iterate();
    List<Vertex> all = new ArrayList<>();
    for (int i = 0; i < VERTICES; i++) {
      all.add(graph.addVertex("stop", random.nextInt(4) == 0));
    }
    for (int i = 0; i < 2 * VERTICES; i++) {
      Edge edge =
          all.get(random.nextInt(VERTICES))
              .addEdge(random.nextInt(3) == 0 ? "b" : "a", all.get(random.nextInt(VERTICES)));
      if (random.nextInt(5) > 0) {
        edge.property("km", random.nextInt(10));
      }
    }
    graph.tx().commit();
    if (round % 2 == 1) {
      g.call("tendril.checkpoint").iterate();
      graph.tx().commit();
    }
    return all;
  }

  private static int km(Element edge) {
    return edge.<Integer>property("km").orElse(0);
  }

  private static Walk along(Map<String, Direction> selectors) {
    Walk walk =
        switch (selectors.get("a")) {
          case OUT -> Walk.out("a");
          case IN -> Walk.in("a");
          case BOTH -> Walk.both("a");
        };
    return selectors.containsKey("b") ? walk.and(selectors.get("b"), "b") : walk;
  }

  private static List<Element> fromEnd(List<List<Element>> paths, int place) {
    return paths.stream()
        .filter(path -> path.size() >= place)
        .map(path -> path.get(path.size() - place))
        .toList();
  }

  private static Tree<Object> tree(List<List<Element>> paths) {
    Tree<Object> tree = new Tree<>();
    for (List<Element> path : paths) {
      Tree<Object> below = tree;
      for (int i = 0; i < path.size(); i += 2) {
        below = below.computeIfAbsent(path.get(i), vertex -> new Tree<>());
      }
    }
    return tree;
  }
}
