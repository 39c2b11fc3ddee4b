package io.tendrilgraph.suite.tinkerpop;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.structure.GraphSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.LoadGraphWith.GraphData;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.io.gryo.GryoReader;
import org.apache.tinkerpop.gremlin.structure.io.gryo.GryoResourceAccess;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/** TinkerPop's sample graphs, in Tendril. */
final class Fixtures {
  private record Sample(Graph graph, List<Edge> edges) {}

  private static final Map<GraphData, Sample> SAMPLES = new EnumMap<>(GraphData.class);

  private Fixtures() {}

  /** The settings of a graph that need not outlive a power cut. */
  static Map<String, Object> settings(Path folder) {
    return new HashMap<>(
        Map.of(
            Graph.GRAPH, TendrilGraph.class.getName(),
            GraphSettings.DIRECTORY, folder.toString(),
            GraphSettings.SYNC, false));
  }

  /** Loads a sample with its ids, and seals it, so that reads go to the segments. */
  static void load(GraphData data, TendrilGraph graph) {
    Sample sample = SAMPLES.computeIfAbsent(data, Fixtures::sample);
    sample.graph().vertices().forEachRemaining(vertex -> copy(vertex, graph));
    sample.edges().forEach(edge -> copy(edge, graph));
    seal(graph);
  }

  static void seal(TendrilGraph graph) {
    graph.tx().commit();
    graph.checkpoint();
    assertEquals(0, graph.statistics().bufferedRows());
  }

  private static Sample sample(GraphData data) {
    Graph sample =
        TinkerGraph.open(
            new MapConfiguration(
                Map.of(
                    TinkerGraph.GREMLIN_TINKERGRAPH_DEFAULT_VERTEX_PROPERTY_CARDINALITY, "list")));
    try (InputStream file = GryoResourceAccess.class.getResourceAsStream(data.location())) {
      GryoReader.build().create().readGraph(file, sample);
      return new Sample(sample, EdgeOrder.of(sample));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void copy(Vertex vertex, Graph graph) {
    Vertex copy = graph.addVertex(T.id, vertex.id(), T.label, vertex.label());
    vertex
        .properties()
        .forEachRemaining(
            property ->
                ElementHelper.propertyValueMap(property)
                    .forEach(
                        copy.property(
                                VertexProperty.Cardinality.list,
                                property.key(),
                                property.value(),
                                T.id,
                                property.id())
                            ::property));
  }

  private static void copy(Edge edge, Graph graph) {
    Vertex out = graph.vertices(edge.outVertex().id()).next();
    Vertex in = graph.vertices(edge.inVertex().id()).next();
    ElementHelper.propertyValueMap(edge)
        .forEach(out.addEdge(edge.label(), in, T.id, edge.id())::property);
  }
}
