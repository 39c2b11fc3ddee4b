package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.Tree;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The walk's laziness, its fast ways and its errors. */
public class WalkTest {
  private static final int CHAIN = 100_000;

  private TendrilGraph graph;
  private GraphTraversalSource g;

  @Before
  public void open() {
    Configuration settings = new BaseConfiguration();
    settings.setProperty("gremlin.tendril.directory", folder.getRoot().toString());
    settings.setProperty("gremlin.tendril.maxQueryMemory", 128 << 20);
    graph = TendrilGraph.open(settings);
    g = graph.traversal();
  }

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @After
  public void close() {
    graph.close();
  }

  @Test
  public void aVeryLongChainOverflowsNoStack() {
    Vertex last = graph.addVertex(T.id, 0);
    for (int i = 1; i <= CHAIN; i++) {
      Vertex next = graph.addVertex(T.id, i);
      last.addEdge("next", next, "km", 1);
      last = next;
    }
    Walk toTheEnd = Walk.both("next").depth(CHAIN, CHAIN);
    for (Walk walk :
        List.of(
            toTheEnd,
            toTheEnd.breadthFirst(),
            toTheEnd.uniqueVertices(Walk.Uniqueness.PATH),
            toTheEnd.uniqueVertices(Walk.Uniqueness.GLOBAL))) {
      assertEquals(List.of(last), g.V(0).flatMap(walk.vertices()).toList());
      assertEquals(2 * CHAIN + 1, g.V(0).flatMap(walk.paths()).next().size());
    }
    assertEquals(2 * CHAIN + 1, g.V(0).flatMap(Walk.out().shortestPath(last)).next().size());
    assertEquals(
        2 * CHAIN + 1, g.V(0).flatMap(Walk.out().weight("km", 1).shortestPath(last)).next().size());
    int levels = 0;
    for (Tree<Vertex> tree = g.V(0).flatMap(Walk.out().tree()).next(); !tree.isEmpty(); levels++) {
      tree = tree.values().iterator().next();
    }
    assertEquals(CHAIN + 1, levels);
  }

  @Test
  public void aLimitEndsAWalkThatWouldNeverEnd() {
    complete(30);
    Walk endless = Walk.out().uniqueEdges(Walk.Uniqueness.NONE);
    for (GraphTraversalSource source :
        List.of(g, g.withoutStrategies(TendrilNativeStrategy.class))) {
      assertEquals(
          5, source.V(0).flatMap(endless.depth(1000, 2000).paths()).limit(5).toList().size());
      assertEquals(5, source.V(0).flatMap(endless.breadthFirst().paths()).limit(5).toList().size());
    }
  }

  /** Each of these has more paths than could ever be listed. */
  @Test
  public void pathsThatNobodyReadsAreNotMade() {
    complete(30);
    Walk walks = Walk.out().uniqueEdges(Walk.Uniqueness.NONE);
    assertEquals(
        Long.valueOf((long) Math.pow(29, 10)),
        g.V(0).flatMap(walks.depth(10, 10).vertices()).count().next());
    Walk simple = Walk.out().uniqueVertices(Walk.Uniqueness.PATH);
    assertEquals(29, g.V(0).flatMap(simple.distinct()).toList().size());
    assertEquals(Long.valueOf(30), g.V(0).flatMap(Walk.out().vertices()).dedup().count().next());
  }

  @Test
  public void aCallWithFixedParametersJoinsTheNativeStep() {
    complete(3);
    Traversal.Admin<?, Long> count =
        g.V(0).call("tendril.walk", Map.of("edges", "to")).with("maxDepth", 2).count().asAdmin();
    assertEquals(Long.valueOf(6), count.next());
    assertEquals(count.toString(), 1, count.getSteps().size());
    assertTrue(
        count.toString(), count.toString().contains("walk([out(to)],1..2,depth_first,edges:path)"));
  }

  @Test
  public void aParameterMayComeFromTheTraverser() {
    complete(3);
    g.V(0).property("goal", 2).iterate();
    Path path =
        g.V(0)
            .<Path>call("tendril.walk", Map.of("output", "shortestPath"))
            .with("to", __.values("goal"))
            .next();
    assertEquals(g.V(2).next(), path.get(2));
  }

  @Test
  public void aWalkCanFeedAWrite() {
    complete(4);
    g.V(0).flatMap(Walk.out().maxDepth(2).vertices()).hasId(P.neq(0L)).drop().iterate();
    assertEquals(List.of(0L), g.V().id().toList());
  }

  @Test
  public void breadthFirstPathsAreChargedToTheBudget() {
    complete(30);
    Exception fault =
        assertThrows(
            QueryLimitException.class,
            () -> g.V(0).flatMap(Walk.out().depth(9, 9).breadthFirst().paths()).next());
    assertTrue(fault.getMessage(), fault.getMessage().contains("maxQueryMemory"));
  }

  @Test
  public void badParametersAreNamed() {
    complete(2);
    g.E().property("km", -1).iterate();
    refused("no parameter 'depth'", Map.of("depth", 2));
    refused("'minDepth' of tendril.walk must be a whole number from 0 up", Map.of("minDepth", -1));
    refused("must be at least minDepth, 3", Map.of("minDepth", 3, "maxDepth", 2));
    refused("one of [depthFirst, breadthFirst]", Map.of("order", "bfs"));
    refused(
        "'to' of tendril.walk must be one of [out, in, both]", Map.of("edges", Map.of("to", "up")));
    refused("'edges'", Map.of("edges", List.of(1)));
    refused("needs the parameter 'to'", Map.of("output", "shortestPath"));
    refused("'to' of tendril.walk does not go with the output vertices", Map.of("to", 1));
    refused("negative weight", Map.of("output", "shortestPath", "to", 1, "weight", "km"));
    refused("'prune'", Map.of("prune", "has(x)"));
    refused("native steps", Map.of("prune", __.drop()));
    refused("native steps", Map.of("prune", __.simplePath()));
    refused("native steps", Map.of("prune", __.sack()));
    refused("native steps", Map.of("prune", __.select("a")));
    assertEquals(Long.valueOf(2), g.V().count().next());
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> g.E().call("tendril.walk").next())
            .getMessage()
            .contains("starts from vertices"));
    assertTrue(
        assertThrows(UnsupportedOperationException.class, () -> g.call("tendril.walk").next())
            .getMessage()
            .contains("g.V(id)"));
  }

  @Test
  public void aWalkWillNotLookPastASubgraph() {
    complete(3);
    GraphTraversalSource part =
        g.withStrategies(SubgraphStrategy.build().vertices(__.hasId(0, 1)).create());
    for (GraphTraversalSource source :
        List.of(part, part.withoutStrategies(TendrilNativeStrategy.class))) {
      assertTrue(
          assertThrows(
                  IllegalArgumentException.class, () -> source.V(0).call("tendril.walk").next())
              .getMessage()
              .contains("SubgraphStrategy"));
    }
  }

  private void refused(String words, Map<String, ?> parameters) {
    for (GraphTraversalSource source :
        List.of(g, g.withoutStrategies(TendrilNativeStrategy.class))) {
      String said =
          assertThrows(
                  IllegalArgumentException.class,
                  () -> source.V(0).call("tendril.walk", parameters).toList())
              .getMessage();
      assertTrue(said, said.contains(words));
    }
  }

  private void complete(int size) {
    List<Vertex> all = IntStream.range(0, size).mapToObj(id -> graph.addVertex(T.id, id)).toList();
    all.forEach(
        from -> all.stream().filter(to -> !to.equals(from)).forEach(to -> from.addEdge("to", to)));
    graph.tx().commit();
  }
}
