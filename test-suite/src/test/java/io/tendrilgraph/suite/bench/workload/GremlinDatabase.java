package io.tendrilgraph.suite.bench.workload;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.step.Explanation;
import io.tendrilgraph.process.step.TendrilNativeStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/** Tendril or TinkerGraph, loaded through the Structure API with the same ids. */
final class GremlinDatabase implements Database {
  private static final int ELEMENTS_PER_COMMIT = 10_000;

  private final String name;
  private final Graph graph;
  private final GraphTraversalSource g;
  private final boolean transactional;

  private GremlinDatabase(String name, Graph graph) {
    this.name = name;
    this.graph = graph;
    g = graph.traversal();
    transactional = graph.features().graph().supportsTransactions();
  }

  static GremlinDatabase tendril(Workload workload) {
    GremlinDatabase database = new GremlinDatabase(TENDRIL, TendrilGraph.open());
    for (String key : workload.indexedKeys()) {
      for (String label : workload.data().labelsWith(key)) {
        database.g.call("tendril.index.create", Map.of("label", label, "property", key)).iterate();
      }
    }
    database.commit();
    database.load(workload.data());
    // A pause would bring one about anyway, but in the midst of the first timings.
    database.g.call("tendril.checkpoint").iterate();
    database.commit();
    return database;
  }

  static GremlinDatabase tinkerGraph(Workload workload) {
    Configuration settings = new BaseConfiguration();
    settings.setProperty(TinkerGraph.GREMLIN_TINKERGRAPH_VERTEX_ID_MANAGER, "LONG");
    settings.setProperty(TinkerGraph.GREMLIN_TINKERGRAPH_EDGE_ID_MANAGER, "LONG");
    TinkerGraph graph = TinkerGraph.open(settings);
    workload.indexedKeys().forEach(key -> graph.createIndex(key, Vertex.class));
    GremlinDatabase database = new GremlinDatabase(TINKERGRAPH, graph);
    database.load(workload.data());
    return database;
  }

  private void load(GraphData data) {
    List<Vertex> vertices = new ArrayList<>();
    long id = 0;
    for (GraphData.Node node : data.nodes()) {
      Vertex vertex = graph.addVertex(T.id, id, T.label, node.label());
      node.properties().forEach(vertex::property);
      vertices.add(vertex);
      commitIfDue(++id);
    }
    for (GraphData.Link link : data.links()) {
      Edge edge =
          vertices.get(link.from()).addEdge(link.label(), vertices.get(link.to()), T.id, id);
      link.properties().forEach(edge::property);
      commitIfDue(++id);
    }
    commit();
  }

  private void commitIfDue(long added) {
    if (added % ELEMENTS_PER_COMMIT == 0) {
      commit();
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<?> run(CompiledQuery query, Map<String, Object> arguments) {
    return query.builder().apply(g, arguments).toList();
  }

  /** The query's steps that are left to TinkerPop. It is fully native if there are none. */
  List<String> stockSteps(CompiledQuery query, Map<String, Object> arguments) {
    Traversal.Admin<?, ?> traversal = query.builder().apply(g, arguments).asAdmin();
    traversal.applyStrategies();
    rollback();
    return traversal.getSteps().stream()
        .filter(step -> !(step instanceof TendrilNativeStep))
        .map(step -> step.getClass().getSimpleName())
        .distinct()
        .toList();
  }

  String explain(CompiledQuery query, Map<String, Object> arguments) {
    String plan = Explanation.of(query.builder().apply(g, arguments).asAdmin());
    rollback();
    return plan;
  }

  @Override
  public void rollback() {
    if (transactional) {
      graph.tx().rollback();
    }
  }

  @Override
  public void commit() {
    if (transactional) {
      graph.tx().commit();
    }
  }

  @Override
  public Checksums checksums(String key) {
    Checksums sums = new Checksums();
    graph.vertices().forEachRemaining(vertex -> sums.addVertex(vertex.label(), properties(vertex)));
    graph
        .edges()
        .forEachRemaining(
            edge ->
                sums.addEdge(
                    edge.outVertex().property(key).orElse(""),
                    edge.label(),
                    edge.inVertex().property(key).orElse(""),
                    properties(edge)));
    rollback();
    return sums;
  }

  private static Map<String, Object> properties(Element element) {
    Map<String, Object> values = new HashMap<>();
    element.properties().forEachRemaining(property -> values.put(property.key(), property.value()));
    return values;
  }

  @Override
  public void close() {
    try {
      graph.close();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
