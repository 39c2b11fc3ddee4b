package io.tendrilgraph.suite.tinkerpop;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.TendrilGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.process.computer.Computer;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.map.ConnectedComponent;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.map.PageRank;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.map.PeerPressure;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.map.ShortestPath;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** The same jobs on Tendril and on TinkerGraph, over a random graph that lies in several layers. */
public class ComputerOracleTest {
  private static final long SEED = Long.getLong("tendril.seed", 20);
  private static final int VERTICES = 2500;

  private static TendrilGraph graph;
  private static TinkerGraph oracle;

  @BeforeClass
  public static void fill() {
    System.out.println("ComputerOracleTest seed " + SEED);
    graph = TendrilGraph.open();
    oracle = TinkerGraph.open();
    fill(graph, () -> Fixtures.seal(graph));
    fill(oracle, () -> {});
  }

  private static void fill(Graph target, Runnable seal) {
    Random random = new Random(SEED);
    List<Vertex> vertices = new ArrayList<>();
    for (int i = 0; i < VERTICES; i++) {
      vertices.add(target.addVertex(T.id, "v" + i, "n", i % 7));
    }
    for (int layer = 0; layer < 3; layer++) {
      seal.run();
      for (int i = 0; i < VERTICES / 2; i++) {
        Vertex from = vertices.get(i % 4 == 0 ? 0 : random.nextInt(vertices.size()));
        Vertex to = i % 50 == 0 ? from : vertices.get(random.nextInt(vertices.size()));
        from.addEdge(random.nextBoolean() ? "a" : "b", to, "w", random.nextInt(10));
      }
      for (int i = 0; i < 40; i++) {
        vertices.remove(2 + random.nextInt(vertices.size() - 2)).remove();
      }
    }
  }

  @AfterClass
  public static void close() {
    graph.close();
  }

  private static <R> void assertSameAnswer(Function<GraphTraversalSource, R> job) {
    assertEquals(
        job.apply(oracle.traversal().withComputer()), job.apply(graph.traversal().withComputer()));
  }

  private static Map<Object, Object> byId(GraphTraversal<?, Vertex> vertices, String key) {
    return vertices.group().by(T.id).by(__.values(key)).next();
  }

  private static void assertSameRanks(Supplier<Traversal<Vertex, Edge>> edges) {
    Function<Graph, Map<Object, Object>> ranks =
        source ->
            byId(
                source
                    .traversal()
                    .withComputer()
                    .V()
                    .pageRank()
                    .with(PageRank.edges, edges.get())
                    .with(PageRank.times, 5)
                    .with(PageRank.propertyName, "r"),
                "r");
    Map<Object, Object> expected = ranks.apply(oracle);
    Map<Object, Object> actual = ranks.apply(graph);
    assertEquals(expected.keySet(), actual.keySet());
    expected.forEach((id, rank) -> assertEquals((Double) rank, (Double) actual.get(id), 1e-9));
  }

  @Test
  public void pageRankAlongPlainEdges() {
    assertSameRanks(__::outE);
  }

  @Test
  public void pageRankAlongChosenEdges() {
    assertSameRanks(() -> __.inE("a").has("w", P.gt(2)));
  }

  @Test
  public void connectedComponents() {
    assertSameAnswer(g -> byId(g.V().connectedComponent(), ConnectedComponent.component));
  }

  @Test
  public void peerPressure() {
    assertSameAnswer(
        g ->
            byId(
                g.V()
                    .peerPressure()
                    .with(PeerPressure.times, 4)
                    .with(PeerPressure.propertyName, "c"),
                "c"));
  }

  @Test
  public void shortestPaths() {
    assertSameAnswer(
        g ->
            g.V("v0")
                .shortestPath()
                .with(ShortestPath.maxDistance, 2)
                .with(ShortestPath.target, __.has("n", 1))
                .map(__.unfold().id().fold())
                .toSet());
  }

  @Test
  public void traversals() {
    assertSameAnswer(g -> g.V().both().out("a").groupCount().by("n").next());
    assertSameAnswer(g -> g.V().order().by(T.id).limit(30).outE().values("w").sum().next());
  }

  @Test
  public void filteredTraversals() {
    assertSameAnswer(
        g ->
            g.withComputer(
                    Computer.compute()
                        .vertices(__.has("n", P.lt(5)))
                        .edges(__.outE().has("w", P.gt(3))))
                .V()
                .out()
                .out()
                .groupCount()
                .by("n")
                .next());
  }
}
