package io.tendrilgraph.suite.tinkerpop;

import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.step.TendrilNativeStep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.LoadGraphWith.GraphData;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.VertexComputing;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.junit.AssumptionViolatedException;
import org.junit.Rule;
import org.junit.Test;

/**
 * Measures the share of TinkerPop's Gherkin scenarios that run fully natively: once the strategies
 * have been applied, the traversal has native steps only. Each is planned, and none is run. Those
 * that keep a stock step are listed in {@code target/native-share.txt}. All scenarios count but for
 * those with an {@link Exclusion}.
 */
public class NativeShareTest {
  private static final double LEAST_PERCENT = 97;

  private enum Exclusion {
    /** It reads or writes a file with {@code io()}. */
    IO,
    /** It has a {@code call()}. */
    SERVICE,
    /** It asks for the graph computer, which runs a vertex program and not a plan. */
    COMPUTER,
    /**
     * TinkerPop skips it on every graph: it has no traversal, or a parameter, such as a lambda or
     * an edge, that Gremlin's grammar lacks.
     */
    SKIPPED,
    /** It expects an error, and gets it from the parser or a strategy, so no step ever runs. */
    REFUSED
  }

  @Rule public final PlanningWorld world = new PlanningWorld();

  private final Map<Exclusion, Integer> excluded = new TreeMap<>();

  /** The scenarios that are not native, by the class of their first stock step. */
  private final Map<String, List<String>> stock = new TreeMap<>();

  private int counted;
  private int fullyNative;

  @Test
  public void mostScenariosRunFullyNatively() throws Exception {
    for (GherkinScenario scenario : GherkinScenario.all()) {
      exclusionOf(scenario).ifPresentOrElse(this::exclude, () -> plan(scenario));
      world.rollBack();
    }
    double percent = 100.0 * fullyNative / counted;
    String summary =
        String.format(
            Locale.ROOT,
            "%d of %d Gherkin scenarios (%.1f%%) run fully natively. Not counted: %s",
            fullyNative,
            counted,
            percent,
            excluded);
    System.out.println(summary);
    Path report = writeReport(summary);
    assertTrue(summary + ". See " + report, percent >= LEAST_PERCENT);
  }

  private static Optional<Exclusion> exclusionOf(GherkinScenario scenario) {
    String gremlin = scenario.gremlin();
    if (gremlin.isEmpty()) {
      return Optional.of(Exclusion.SKIPPED);
    }
    if (gremlin.contains(".io(")) {
      return Optional.of(Exclusion.IO);
    }
    if (gremlin.contains("call(")) {
      return Optional.of(Exclusion.SERVICE);
    }
    return scenario.hasTag("@GraphComputerOnly")
        ? Optional.of(Exclusion.COMPUTER)
        : Optional.empty();
  }

  private void exclude(Exclusion reason) {
    excluded.merge(reason, 1, Integer::sum);
  }

  private void plan(GherkinScenario scenario) {
    Traversal.Admin<?, ?> traversal;
    try {
      traversal = scenario.build(world).orElseThrow();
      traversal.applyStrategies();
    } catch (AssumptionViolatedException skipped) {
      exclude(Exclusion.SKIPPED);
      return;
    } catch (RuntimeException refused) {
      if (!scenario.says("the traversal will raise an error")) {
        throw new AssertionError(scenario.name() + " cannot be planned", refused);
      }
      exclude(Exclusion.REFUSED);
      return;
    }
    if (traversal.getStartStep() instanceof VertexComputing) {
      exclude(Exclusion.COMPUTER);
      return;
    }
    counted++;
    List<String> remaining = new ArrayList<>();
    for (Step<?, ?> step : traversal.getSteps()) {
      if (!(step instanceof TendrilNativeStep)) {
        remaining.add(step.getClass().getSimpleName());
      }
    }
    if (remaining.isEmpty()) {
      fullyNative++;
    } else {
      stock
          .computeIfAbsent(remaining.get(0), name -> new ArrayList<>())
          .add(scenario.name() + "\t" + scenario.gremlin() + "\t" + remaining);
    }
  }

  private Path writeReport(String summary) throws IOException {
    List<String> classes = new ArrayList<>(stock.keySet());
    classes.sort(Comparator.comparingInt(name -> -stock.get(name).size()));
    List<String> lines = new ArrayList<>(List.of(summary, ""));
    classes.forEach(name -> lines.add(stock.get(name).size() + "\t" + name));
    lines.add("");
    classes.forEach(name -> stock.get(name).forEach(line -> lines.add(name + "\t" + line)));
    return Files.write(
        Files.createDirectories(Path.of("target")).resolve("native-share.txt"), lines);
  }

  /** Keeps one graph of each kind for all scenarios, since planning changes none. */
  public static final class PlanningWorld extends EmbeddedWorld {
    private final Map<GraphData, TendrilGraph> graphs = new HashMap<>();

    PlanningWorld() {
      super(Map.of());
    }

    @Override
    public GraphTraversalSource getGraphTraversalSource(GraphData data) {
      return graphs.computeIfAbsent(data, this::load).traversal();
    }

    private TendrilGraph load(GraphData data) {
      TendrilGraph graph = emptyGraph();
      if (data != null) {
        Fixtures.load(data, graph);
      }
      return graph;
    }

    void rollBack() {
      graphs.values().forEach(graph -> graph.tx().rollback());
    }

    @Override
    protected void after() {
      graphs.values().forEach(TendrilGraph::close);
      super.after();
    }
  }
}
