package io.tendrilgraph.suite.bench;

import io.tendrilgraph.TendrilGraph;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/** Any TinkerPop graph, loaded through the Structure API and asked in Gremlin. */
class GremlinEngine implements Engine {
  private static final int ELEMENTS_PER_COMMIT = 10_000;

  final Graph graph;
  private final GraphTraversalSource g;
  private final boolean transactional;

  GremlinEngine(Graph graph) {
    this.graph = graph;
    g = graph.traversal();
    transactional = graph.features().graph().supportsTransactions();
  }

  static GremlinEngine tinkerGraph() {
    TinkerGraph graph = TinkerGraph.open();
    graph.createIndex("code", Vertex.class);
    return new GremlinEngine(graph);
  }

  static GremlinEngine tendril(TendrilGraph graph) {
    if (!graph.traversal().call("tendril.index.list").hasNext()) {
      graph
          .traversal()
          .call("tendril.index.create", Map.of("label", Dataset.AIRPORT, "property", "code"))
          .iterate();
    }
    graph.tx().commit();
    return new GremlinEngine(graph);
  }

  GremlinEngine load(Dataset data) {
    Vertex[] vertices = new Vertex[data.nodes().size()];
    int added = 0;
    for (Dataset.Node node : data.nodes()) {
      Vertex vertex = graph.addVertex(node.label());
      node.properties().forEach(vertex::property);
      vertices[added] = vertex;
      commitEvery(++added);
    }
    for (Dataset.Link link : data.links()) {
      if (link.dist() < 0) {
        vertices[link.from()].addEdge(link.label(), vertices[link.to()]);
      } else {
        vertices[link.from()].addEdge(link.label(), vertices[link.to()], "dist", link.dist());
      }
      commitEvery(++added);
    }
    commitEvery(0);
    return this;
  }

  private void commitEvery(int added) {
    if (transactional && added % ELEMENTS_PER_COMMIT == 0) {
      graph.tx().commit();
    }
  }

  /** Each query is a transaction of its own, as it is on a server. */
  @Override
  public List<?> run(Query query, Start start) {
    List<?> results = results(g, query, start);
    if (transactional) {
      graph.tx().rollback();
    }
    return results;
  }

  List<?> results(GraphTraversalSource source, Query query, Start start) {
    return query.gremlin(source, start).toList();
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
