package io.tendrilgraph.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.computer.Computer;
import org.apache.tinkerpop.gremlin.process.computer.ranking.pagerank.PageRankVertexProgram;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.map.ConnectedComponent;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.map.PageRank;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.spark.process.computer.SparkGraphComputer;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.GraphFactory;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** Spark gives the answers of the local computer. */
public class AirRoutesTest {
  @ClassRule public static final LocalSpark SPARK = new LocalSpark();

  private static Path backup;
  private static TendrilGraph graph;
  private static GraphTraversalSource local;
  private static GraphTraversalSource spark;

  @BeforeClass
  public static void open() {
    backup = SPARK.fresh();
    graph = AirRoutes.openAndBackUp(backup);
    local = graph.traversal().withComputer();
    spark =
        GraphFactory.open(LocalSpark.settings(backup))
            .traversal()
            .withComputer(SparkGraphComputer.class);
  }

  @AfterClass
  public static void close() {
    graph.close();
  }

  @Test
  public void pageRank() {
    Function<GraphTraversalSource, Map<Object, Object>> ranks =
        g -> byId(g.V().pageRank().with(PageRank.times, 3), PageRankVertexProgram.PAGE_RANK);
    Map<Object, Object> expected = ranks.apply(local);
    Map<Object, Object> found = ranks.apply(spark);
    assertEquals(3749, found.size());
    expected.forEach((id, rank) -> assertEquals((double) rank, (double) found.get(id), 1e-12));
  }

  @Test
  public void connectedComponents() {
    Function<GraphTraversalSource, Map<Object, Object>> components =
        g ->
            byId(
                g.V().connectedComponent().with(ConnectedComponent.edges, __.bothE("route")),
                ConnectedComponent.component);
    Map<Object, Object> expected = components.apply(local);
    assertTrue(Set.copyOf(expected.values()).size() > 1);
    assertEquals(expected, components.apply(spark));
  }

  private static Map<Object, Object> byId(GraphTraversal<Vertex, Vertex> vertices, String key) {
    return vertices.project("id", "value").by(T.id).by(key).toList().stream()
        .collect(Collectors.toMap(row -> row.get("id"), row -> row.get("value")));
  }

  @Test
  public void aTraversal() {
    Function<GraphTraversalSource, Map<Object, Long>> countries =
        g ->
            g.V()
                .has("code", "AUS")
                .out("route")
                .outE("route")
                .has("dist", P.gt(4000))
                .inV()
                .groupCount()
                .by("country")
                .next();
    Map<Object, Long> expected = countries.apply(local);
    assertTrue(expected.size() > 10);
    assertEquals(expected, countries.apply(spark));
  }

  @Test
  public void aFilteredComputer() {
    UnaryOperator<Computer> filtered =
        computer ->
            computer
                .vertices(__.has("country", "US"))
                .edges(__.outE("route").has("dist", P.lt(300)));
    long expected =
        local.withComputer(filtered.apply(Computer.compute())).V().outE().count().next();
    assertTrue(expected > 0 && expected < 5000);
    Computer onSpark = filtered.apply(Computer.compute(SparkGraphComputer.class));
    assertEquals(expected, (long) spark.withComputer(onSpark).V().outE().count().next());
  }

  /** The busiest airports come first, so ranges of equal length would be far from even. */
  @Test
  public void rangesWeighTheSame() {
    List<Long> weights =
        new TendrilInputRDD()
            .readGraphRDD(LocalSpark.settings(backup), SPARK.context())
            .map(pair -> 1 + IteratorUtils.count(pair._2().get().edges(Direction.BOTH)))
            .glom()
            .map(range -> range.stream().mapToLong(Long::longValue).sum())
            .collect();
    long total = 3749 + 2 * 57645;
    assertEquals(LocalSpark.RANGES, weights.size());
    assertEquals(total, weights.stream().mapToLong(Long::longValue).sum());
    double even = (double) total / LocalSpark.RANGES;
    weights.forEach(weight -> assertEquals(even, (double) weight, even / 20));
  }
}
