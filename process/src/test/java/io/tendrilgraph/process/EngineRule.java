package io.tendrilgraph.process;

import io.tendrilgraph.process.exec.PhysicalPlanner;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.step.RuntimeOptimizer;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.structure.StoreGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.junit.rules.TemporaryFolder;

/** An empty graph for each test, and a way to run plans on it with no front end. */
public final class EngineRule extends TemporaryFolder {
  /** The name of an aggregate that each run has, empty at first. */
  public static final String AGGREGATE = "seen";

  private static final class PlainGraph extends StoreGraph {
    PlainGraph(Configuration configuration) {
      super(configuration, LocalDisk::new);
    }

    @Override
    protected StoreGraph newThreadedView() {
      throw new UnsupportedOperationException();
    }
  }

  private StoreGraph graph;

  @Override
  protected void before() throws Throwable {
    super.before();
    Configuration configuration = new BaseConfiguration();
    configuration.setProperty(GraphSettings.DIRECTORY, getRoot().getPath());
    configuration.setProperty(GraphSettings.IDLE_MILLIS, 0);
    configuration.setProperty("gremlin.tendril.sync", false);
    graph = new PlainGraph(configuration);
  }

  @Override
  protected void after() {
    graph.close();
    super.after();
  }

  public StoreGraph graph() {
    return graph;
  }

  /** Begins a run, in which plans can be opened and expressions compiled. */
  public Scope scope(Tracking tracking) {
    Scope scope =
        PhysicalPlanner.begin(graph, tracking, new MemoryBudget(graph), RuntimeOptimizer.STANDARD);
    scope.execution().runAs(__.aggregate(AGGREGATE).asAdmin());
    return scope;
  }

  /** Runs a plan as it is, from one empty row, and gives each result as often as its bulk says. */
  public List<Object> run(Plan plan, Tracking tracking) {
    Scope scope = scope(tracking);
    RowReader rows =
        new RowReader(new Subquery(plan, scope, Demand.EXACT).from(Cells.VALUE, null, 1, null));
    List<Object> results = new ArrayList<>();
    while (rows.advance()) {
      results.addAll(
          Collections.nCopies(
              Math.toIntExact(rows.bulk()), scope.execution().object(rows.cell(), rows.value())));
    }
    return results;
  }
}
