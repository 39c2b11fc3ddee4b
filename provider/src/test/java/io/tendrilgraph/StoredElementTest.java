package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.io.graphson.GraphSONMapper;
import org.apache.tinkerpop.gremlin.structure.io.graphson.GraphSONWriter;
import org.apache.tinkerpop.gremlin.structure.io.gryo.GryoReader;
import org.apache.tinkerpop.gremlin.structure.io.gryo.GryoWriter;
import org.apache.tinkerpop.gremlin.structure.util.detached.DetachedFactory;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceEdge;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceFactory;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.star.StarGraph;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.apache.tinkerpop.shaded.jackson.databind.ObjectMapper;
import org.junit.After;
import org.junit.Test;

/** Vertices, edges and vertex properties as the values of properties. */
public class StoredElementTest {
  private static final List<String> QUERIES =
      List.of(
          "g.V(1L).values('ref').out().id()",
          "g.V(1L).values('ref').both().count()",
          "g.V(1L).values('ref').outE('x').values('w')",
          "g.V(1L).values('ref').has('n',2).values('n')",
          "g.V(1L).values('ref').valueMap('n')",
          "g.V(1L).values('ref').elementMap('n').select('n')",
          "g.V(1L).values('ref').where(out()).project('a','b').by('n').by(out().count())",
          "g.V(1L).properties('ref').value().in().path().count(local)",
          "g.V(1L).valueMap().select('ref').unfold().out().id()",
          "g.V(1L).elementMap().select('ref').out().id()",
          "g.V(1L).project('r').by('ref').select('r').out().id()",
          "g.V(1L).repeat(values('ref')).times(5).values('n')",
          "g.V(1L).values('ref').repeat(out()).emit().id()",
          "g.V(1L).union(out(),values('ref')).dedup().out().id()",
          "g.V(1L).values('list').unfold().order().by('n',desc).out().id()",
          "g.V(1L).values('map').select('far').in().id()",
          "g.V(1L).values('ref').as('a').out().select('a').values('n')",
          "g.V(1L).values('ref').as('a').out().path().by(id).unfold()",
          "g.V(1L).values('ref').hasLabel('vertex').limit(1).aggregate('x').out().id()",
          "g.V(1L).coalesce(values('none'),values('ref')).optional(hasId(9)).out().id()",
          "g.V(1L).values('ref').union(identity(),identity()).groupCount().by('n')",
          "g.V(1L).repeat(values('ref')).until(has('n',1)).id()",
          "g.V(1L).repeat(unfold().valueMap('ref').select('ref')).times(3).unfold().id()",
          "g.V(1L).values('ref').coalesce(outE('x'),addE('x').to(V(4L))).inV().id()",
          "g.V(1L).values('edge').values('w')",
          "g.V(1L).values('edge').inV().out().id()",
          "g.V(1L).values('edge').bothV().values('n')",
          "g.V(1L).values('prop').values('since')",
          "g.V(1L).values('prop').element().out().id()",
          "g.V(1L).values('prop').value()",
          "g.V(1L).outE().values('via').in().id()",
          "g.V(1L).properties('n').values('by').out().id()",
          "g.V(1L).values('ref').property('seen',true).V(2L).values('seen')",
          "g.V(1L).values('edge').property('w',9).V(2L).outE('x').values('w')",
          "g.V(1L).values('prop').property('since',5).V(3L).properties('n').values('since')",
          "g.V(1L).values('ref').addE('y').to(V(4L)).V(4L).in('y').id()",
          "g.V(1L).values('ref').sideEffect(drop()).V().id()");

  private final TendrilGraph graph = TendrilGraph.open();

  @After
  public void close() {
    graph.close();
  }

  /** A chain of four, in which 1 and 2 also refer to each other. */
  private static <G extends Graph> G load(G graph) {
    Vertex[] v = new Vertex[5];
    for (int n = 1; n <= 4; n++) {
      v[n] = graph.addVertex(T.id, (long) n, "n", n);
    }
    v[1].addEdge("x", v[2], "via", v[4]);
    v[1].property("edge", v[2].addEdge("x", v[3], "w", 7));
    v[3].addEdge("x", v[4]);
    v[1].property("ref", v[2]);
    v[2].property("ref", v[1]);
    v[1].property("list", List.of(v[2], v[3]));
    v[1].property("map", Map.of("far", v[4]));
    v[1].property("n").property("by", v[3]);
    v[3].property("n").property("since", 1999);
    v[1].property("prop", v[3].property("n"));
    return graph;
  }

  private static List<?> run(GraphTraversalSource g, String query) {
    return ((Traversal<?, ?>) GremlinQueryParser.parse(query, new GremlinAntlrToJava(g))).toList();
  }

  @Test
  public void theyLeadOnAsInTinkerGraph() {
    load(graph).tx().commit();
    graph.checkpoint();
    for (String query : QUERIES) {
      List<?> expected = run(load(TinkerGraph.open()).traversal(), query);
      assertFalse(query, expected.isEmpty());
      assertEquals(query, expected, run(graph.traversal(), query));
      graph.tx().rollback();
      assertEquals(
          query,
          expected,
          run(graph.traversal().withoutStrategies(TendrilNativeStrategy.class), query));
      graph.tx().rollback();
    }
  }

  @Test
  public void theyAreReadInAThreadedTransaction() {
    Graph view = graph.tx().createThreadedTx();
    assertEquals(List.of(3L), run(load(view).traversal(), QUERIES.get(0)));
    assertFalse(graph.tx().isOpen());
    view.tx().rollback();
  }

  @Test
  public void aRemovedElementLeadsNowhere() {
    GraphTraversalSource g = load(graph).traversal();
    g.V(2, 3).drop().iterate();
    assertEquals(List.of(2L), g.V(1).values("ref").id().toList());
    assertFalse(g.V(1).values("ref").both().hasNext());
    for (String key : List.of("ref", "edge", "prop")) {
      assertFalse(g.V(1).values(key).properties().hasNext());
      assertThrows(IllegalStateException.class, () -> g.V(1).values(key).property("a", 1).next());
    }
  }

  @Test
  public void aValueThatIsOnlyReturnedIsAStockReference() throws IOException {
    GraphTraversalSource g = load(graph).traversal();
    Map<String, Class<?>> classes =
        Map.of(
            "ref",
            ReferenceVertex.class,
            "edge",
            ReferenceEdge.class,
            "prop",
            ReferenceVertexProperty.class);
    for (Map.Entry<String, Class<?>> stored : classes.entrySet()) {
      String key = stored.getKey();
      for (Object value :
          List.<Object>of(
              g.V(1).next().value(key),
              g.V(1).values(key).next(),
              g.V(1).local(__.values(key)).dedup().limit(1).next(),
              g.V(1).valueMap().select(key).unfold().next())) {
        assertEquals(stored.getValue(), value.getClass());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        GryoWriter.build().create().writeObject(bytes, value);
        assertEquals(
            value,
            GryoReader.build()
                .create()
                .readObject(new ByteArrayInputStream(bytes.toByteArray()), stored.getValue()));
      }
    }
  }

  @Test
  public void aReferenceDoesNotLeaveAPartitionOrASubgraph() {
    Vertex secret = graph.addVertex("part", "b", "n", 2);
    graph.addVertex(T.id, "holder", "part", "a", "ref", secret);
    GraphTraversalSource g = graph.traversal();
    String query = "g.V('holder').values('ref').values('n')";
    // Often enough for the plan to be cached.
    for (int i = 0; i < 3; i++) {
      assertEquals(List.of(2), run(g, query));
    }
    for (GraphTraversalSource hiding :
        List.of(
            g.withStrategies(
                PartitionStrategy.build().partitionKey("part").readPartitions("a").create()),
            g.withStrategies(SubgraphStrategy.build().vertices(__.has("part", "a")).create()))) {
      assertEquals(List.of(secret), run(hiding, "g.V('holder').values('ref')"));
      assertEquals(List.of(), run(hiding, query));
      assertEquals(List.of(), run(hiding.withoutStrategies(TendrilNativeStrategy.class), query));
    }
  }

  @Test
  public void aReferenceIsADeadEndOnAComputer() {
    load(graph).tx().commit();
    assertFalse(plan(graph.traversal().withComputer(), QUERIES.get(0)).contains("Follow"));
  }

  @Test
  public void onlyAQueryThatGoesOnGetsAStepAndItIsNative() {
    GraphTraversalSource g = graph.traversal();
    String plan = plan(g, QUERIES.get(0));
    assertTrue(plan, plan.matches("\\[TendrilNativeStep\\(.*follow.*\\)]"));
    for (String query :
        List.of(
            "g.V().out().values('n').dedup().order().by(desc).limit(2)",
            "g.V().where(values('n').is(2)).out()",
            "g.V().order().by(values('n')).out()",
            "g.V().repeat(out()).until(values('n').is(2)).out()",
            "g.V().values('ref').hasLabel('a').id()",
            "g.V().as('a').out().select('a').out().values('n')",
            "g.V().fold().unfold().out().valueMap()")) {
      assertFalse(query, plan(g, query).contains("ollow"));
    }
  }

  private static String plan(GraphTraversalSource g, String query) {
    Traversal.Admin<?, ?> traversal =
        ((Traversal<?, ?>) GremlinQueryParser.parse(query, new GremlinAntlrToJava(g))).asAdmin();
    traversal.applyStrategies();
    return traversal.toString();
  }

  @Test
  public void serializersWriteOnlyTheReference() throws IOException {
    Vertex holder = load(graph).vertices(1).next();
    ObjectMapper json = GraphSONMapper.build().create().createMapper();
    assertFalse(json.writeValueAsString(holder).contains("1999"));
    GryoWriter.build().create().writeGraph(new ByteArrayOutputStream(), graph);
    GryoWriter.build().create().writeVertex(new ByteArrayOutputStream(), holder);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    GraphSONWriter.build().create().writeGraph(text, graph);
    assertTrue(text.size() > 0);
  }

  @Test
  public void copiesHoldStockReferences() throws IOException {
    Vertex holder = load(graph).vertices(1).next();
    Graph subgraph = (Graph) graph.traversal().E().subgraph("s").cap("s").next();
    List<Property<?>> copies =
        List.of(
            DetachedFactory.detach(holder, true).property("ref"),
            ReferenceFactory.detach(holder.property("ref")),
            ReferenceFactory.detach(holder.edges(Direction.OUT).next().property("via")),
            StarGraph.of(holder).getStarVertex().property("ref"),
            subgraph.vertices(1L).next().property("ref"),
            subgraph.vertices(1L).next().property("n").property("by"),
            subgraph.vertices(1L).next().edges(Direction.OUT).next().property("via"));
    for (Property<?> copy : copies) {
      assertEquals(copy.getClass().getName(), ReferenceVertex.class, copy.value().getClass());
    }
    GryoWriter.build().create().writeGraph(new ByteArrayOutputStream(), subgraph);
  }
}
