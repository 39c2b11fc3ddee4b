package io.tendrilgraph.suite.tinkerpop;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.structure.GraphSettings;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.AbstractGraphProvider;
import org.apache.tinkerpop.gremlin.FeatureRequirement;
import org.apache.tinkerpop.gremlin.LoadGraphWith;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeEdgeTest;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.MockSerializable;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.apache.tinkerpop.gremlin.structure.io.IoGraphTest;
import org.apache.tinkerpop.gremlin.structure.io.IoTest;

/** Gives each test of TinkerPop's Java suites a graph in a folder of its own. */
public class TendrilProvider extends AbstractGraphProvider {
  /** TinkerPop's readers write with the default cardinality, so these need it to be list. */
  private static final Set<String> ATTACH_MULTI_PROPERTIES =
      Set.of("shouldAttachWithCreateMethod", "testAttachableCreateMethod");

  @Override
  public Map<String, Object> getBaseConfiguration(
      String graphName, Class<?> test, String method, LoadGraphWith.GraphData data) {
    Map<String, Object> settings =
        Fixtures.settings(Path.of(makeTestDirectory(graphName, test, method)));
    settings.put(GraphSettings.SERIALIZABLE_CLASSES, MockSerializable.class.getName());
    if (data == LoadGraphWith.GraphData.CREW || ATTACH_MULTI_PROPERTIES.contains(method)) {
      settings.put(GraphSettings.DEFAULT_CARDINALITY, "list");
    }
    if (expectsIntegerIds(test, method)) {
      settings.put(GraphSettings.INTEGER_IDS, true);
    }
    settings.put(GraphSettings.ALLOW_NULL_VALUES, !needsNullsOff(test, method));
    return settings;
  }

  private static boolean needsNullsOff(Class<?> test, String method) {
    return Arrays.stream(test.getMethods())
        .filter(candidate -> candidate.getName().equals(method))
        .flatMap(found -> Arrays.stream(found.getAnnotationsByType(FeatureRequirement.class)))
        .anyMatch(
            need ->
                need.feature().equals(Graph.Features.ElementFeatures.FEATURE_NULL_PROPERTY_VALUES)
                    && !need.supported());
  }

  /** These compare ids, type and all, with the Integers that they supplied. */
  private static boolean expectsIntegerIds(Class<?> test, String method) {
    return test == MergeEdgeTest.Traversals.class
        || (test == IoGraphTest.class && method.contains("[gryo"))
        || (test == IoTest.GraphSONV3Test.class && method.equals("shouldWriteNormalizedGraphSON"));
  }

  @Override
  @SuppressWarnings("rawtypes") // TinkerPop's signature.
  public void loadGraphData(Graph graph, LoadGraphWith data, Class test, String method) {
    if (data != null) {
      Fixtures.load(data.value(), (TendrilGraph) graph);
    }
  }

  @Override
  public void clear(Graph graph, Configuration configuration) throws Exception {
    if (graph != null) {
      graph.tx().onClose(Transaction.CLOSE_BEHAVIOR.ROLLBACK);
      graph.close();
    }
    if (configuration != null) {
      deleteDirectory(new File(configuration.getString(GraphSettings.DIRECTORY)));
    }
  }

  @Override
  public Object convertId(Object id, Class<? extends Element> type) {
    return id instanceof Number number ? (Object) number.longValue() : id;
  }

  @Override
  @SuppressWarnings("rawtypes") // TinkerPop's signature.
  public Set<Class> getImplementations() {
    return Set.of(TendrilGraph.class);
  }
}
