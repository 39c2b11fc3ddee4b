package io.tendrilgraph.suite.tinkerpop;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.structure.GraphSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.configuration2.Configuration;
import org.apache.commons.configuration2.ConfigurationMap;
import org.apache.commons.configuration2.ConfigurationUtils;
import org.apache.tinkerpop.gremlin.LoadGraphWith;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;

/** As {@link TendrilProvider}, but a sample serves test after test until one commits a change. */
public class SharingProvider extends TendrilProvider implements AutoCloseable {
  private static final String SAMPLE = "sample";

  private record Shared(TendrilGraph graph, long commits) {}

  /** By their settings, of which the folder is not one. */
  private final Map<Map<Object, Object>, Shared> shared = new HashMap<>();

  @Override
  public Map<String, Object> getBaseConfiguration(
      String graphName, Class<?> test, String method, LoadGraphWith.GraphData data) {
    Map<String, Object> settings = super.getBaseConfiguration(graphName, test, method, data);
    if (data != null && graphName.equals("standard")) {
      settings.put(SAMPLE, data);
    }
    return settings;
  }

  private static Map<Object, Object> keyOf(Configuration configuration) {
    Map<Object, Object> key = new HashMap<>(new ConfigurationMap(configuration));
    key.remove(GraphSettings.DIRECTORY);
    return key;
  }

  @Override
  public Graph openTestGraph(Configuration configuration) {
    if (!(configuration.getProperty(SAMPLE) instanceof LoadGraphWith.GraphData data)) {
      return super.openTestGraph(configuration);
    }
    return shared.computeIfAbsent(keyOf(configuration), key -> open(configuration, data)).graph();
  }

  private static Shared open(Configuration configuration, LoadGraphWith.GraphData data) {
    Configuration own = ConfigurationUtils.cloneConfiguration(configuration);
    own.setProperty(
        GraphSettings.DIRECTORY, own.getString(GraphSettings.DIRECTORY) + UUID.randomUUID());
    TendrilGraph graph = TendrilGraph.open(own);
    Fixtures.load(data, graph);
    return new Shared(graph, graph.statistics().commits());
  }

  @Override
  @SuppressWarnings("rawtypes") // TinkerPop's signature.
  public void loadGraphData(Graph graph, LoadGraphWith data, Class test, String method) {
    if (!graph.configuration().containsKey(SAMPLE)) {
      super.loadGraphData(graph, data, test, method);
    }
  }

  @Override
  public void clear(Graph graph, Configuration configuration) throws Exception {
    Shared own = graph == null ? null : shared.get(keyOf(graph.configuration()));
    if (own == null) {
      super.clear(graph, configuration);
    } else if (own.graph().statistics().commits() == own.commits()) {
      graph.tx().onReadWrite(Transaction.READ_WRITE_BEHAVIOR.AUTO).rollback();
    } else {
      shared.values().remove(own);
      super.clear(graph, graph.configuration());
    }
  }

  @Override
  public void close() throws Exception {
    for (Shared each : shared.values()) {
      super.clear(each.graph(), each.graph().configuration());
    }
    shared.clear();
  }
}
