package io.tendrilgraph.suite.tinkerpop;

import io.cucumber.java.Scenario;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.structure.GraphSettings;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.LoadGraphWith.GraphData;
import org.apache.tinkerpop.gremlin.TestHelper;
import org.apache.tinkerpop.gremlin.features.TestFiles;
import org.apache.tinkerpop.gremlin.features.World;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.io.graphml.GraphMLResourceAccess;
import org.junit.rules.ExternalResource;
import org.junit.rules.TemporaryFolder;

/**
 * The graphs of the Gherkin scenarios. As a class rule, it is the world of that class's scenarios.
 */
class EmbeddedWorld extends ExternalResource implements World {
  private record Sample(GraphData data, boolean integerIds) {}

  private static EmbeddedWorld current;

  private final PrintStream standardError = System.err;
  private final TemporaryFolder folders = new TemporaryFolder();
  private final Map<String, Object> settings;
  private final Map<Sample, TendrilGraph> samples = new HashMap<>();
  private Scenario scenario;

  /** "The empty graph" of the running scenario, if it has asked for that. */
  private TendrilGraph scratch;

  EmbeddedWorld(Map<String, Object> settings) {
    this.settings = settings;
  }

  static EmbeddedWorld current() {
    return current;
  }

  @Override
  protected void before() throws IOException {
    folders.create();
    current = this;
    // The steps print each error that they expect. An unexpected one is in the failure's report.
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
  }

  @Override
  protected void after() {
    current = null;
    System.setErr(standardError);
    samples.values().forEach(TendrilGraph::close);
    folders.delete();
  }

  @Override
  public void beforeEachScenario(Scenario next) {
    scenario = next;
  }

  Scenario scenario() {
    return scenario;
  }

  @Override
  public GraphTraversalSource getGraphTraversalSource(GraphData data) {
    if (data == null) {
      scratch = emptyGraph();
      return sourceOf(scratch);
    }
    // A cluster is named by a vertex's id, which the scenarios spell as an Integer.
    boolean integerIds = scenario.getSourceTagNames().contains("@StepPeerPressure");
    return sourceOf(samples.computeIfAbsent(new Sample(data, integerIds), this::openSample));
  }

  GraphTraversalSource sourceOf(TendrilGraph graph) {
    return graph.traversal();
  }

  TendrilGraph emptyGraph() {
    return open(Map.of());
  }

  private TendrilGraph open(Map<String, Object> more) {
    try {
      Map<String, Object> all = Fixtures.settings(folders.newFolder().toPath());
      all.putAll(settings);
      all.putAll(more);
      return TendrilGraph.open(new MapConfiguration(all));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void discard(TendrilGraph graph) {
    graph.close();
  }

  private TendrilGraph openSample(Sample sample) {
    TendrilGraph graph = open(Map.of(GraphSettings.INTEGER_IDS, sample.integerIds()));
    Fixtures.load(sample.data(), graph);
    return graph;
  }

  void sealScratchGraph() {
    if (scratch != null) {
      Fixtures.seal(scratch);
    }
  }

  @Override
  public void afterEachScenario() {
    samples.values().forEach(graph -> graph.tx().rollback());
    if (scratch != null) {
      discard(scratch);
      scratch = null;
    }
  }

  @Override
  public String convertIdToScript(Object id, Class<? extends Element> type) {
    return id instanceof Long ? id + "L" : id.toString();
  }

  /** The scenarios name files of TinkerPop's source tree, of which its jar has copies. */
  @Override
  public String changePathToDataFile(String path) {
    String name = Path.of(path).getFileName().toString();
    try {
      File copy =
          name.endsWith(".xml")
              ? TestHelper.generateTempFileFromResource(GraphMLResourceAccess.class, name, "")
              : new File(TestFiles.PATHS.get(name.replace(".", "-v3.")));
      return copy.getAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
