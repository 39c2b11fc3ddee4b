package io.tendrilgraph.suite.bench.workload;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.junit.Test;

/** Runs every query of the benchmark's workloads on Tendril and TinkerGraph, without timing it. */
public class WorkloadsTest {
  private static final Workload EVERYDAY = new EverydayWorkload(2);

  private static final Set<String> LEFT_OUT =
      Set.of(
          // These are not steps, and the runner collects every result.
          "asAdmin",
          "iterate",
          // These need a graph computer.
          "connectedComponent",
          "pageRank",
          "peerPressure",
          "program",
          "shortestPath",
          // These work on files.
          "read",
          "write",
          // Each provider has services of its own.
          "call",
          // Their answers depend on the clock.
          "profile",
          "timeLimit");

  @Test
  public void theEnginesAgreeOnTheEverydayQueries() throws IOException {
    assertAgreement(EVERYDAY);
  }

  @Test
  public void theEnginesAgreeOnTheWrites() throws IOException {
    assertAgreement(new WritesWorkload(200));
  }

  @Test
  public void theEnginesAgreeOnTheSocialQueries() throws IOException {
    WorkloadRun run = assertAgreement(new SocialWorkload(SocialGenerator.generate(60)));
    assertEquals(
        List.of(),
        run.trials().stream()
            .filter(trial -> !trial.answered())
            .map(trial -> trial.query().name())
            .toList());
  }

  @Test
  public void aDifferentAnswerAndADifferentGraphAreBothReported() throws IOException {
    Workload workload = new WritesWorkload(2);
    List<Query> queries = Query.parse("test", "size: g.V().count()\nadd (write): g.addV('user')");
    try (Database tendril = GremlinDatabase.tendril(workload);
        Database larger = GremlinDatabase.tinkerGraph(new WritesWorkload(3))) {
      WorkloadRun run = new WorkloadRun(workload, queries, List.of(tendril, larger));
      run.run(Duration.ZERO);
      assertEquals(2, run.disagreements().size());
      assertEquals(
          "test/size {}: Tendril has 1 results, with [23:Long] but TinkerGraph has 1, with [34:Long]",
          run.disagreements().get(0));
      assertTrue(run.disagreements().get(1).startsWith("After the writes"));
    }
  }

  @Test
  public void everySocialQueryHasItsCypher() {
    assertEquals(
        new SocialWorkload(SocialGenerator.generate(60))
            .queries().stream().map(Query::name).toList(),
        SocialWorkload.cypher().stream().map(Query::name).toList());
  }

  @Test
  public void theQueriesUseEveryStep() {
    Set<String> unused = new TreeSet<>();
    for (Method method : GraphTraversal.class.getDeclaredMethods()) {
      if (method.isDefault() && !method.isSynthetic()) {
        unused.add(method.getName());
      }
    }
    List<Query> writes = new WritesWorkload(1).queries().stream().filter(Query::writes).toList();
    for (List<Query> queries : List.of(EVERYDAY.queries(), writes)) {
      for (Query query : queries) {
        Pattern.compile("(\\w+)\\(")
            .matcher(query.text())
            .results()
            .forEach(call -> unused.remove(call.group(1)));
      }
    }
    assertEquals(new TreeSet<>(LEFT_OUT), unused);
  }

  @Test
  public void halfOfTheEverydayQueriesStartFromAGivenVertex() {
    List<Query> queries = EVERYDAY.queries();
    long small =
        queries.stream().filter(query -> query.text().matches(".*\\$(code|vid)\\b.*")).count();
    assertTrue(queries.size() >= 300);
    assertEquals(0.5, (double) small / queries.size(), 0.05);
    assertEquals(queries.size(), queries.stream().map(Query::name).distinct().count());
  }

  private static WorkloadRun assertAgreement(Workload workload) throws IOException {
    try (Database tendril = GremlinDatabase.tendril(workload);
        Database tinkerGraph = GremlinDatabase.tinkerGraph(workload)) {
      WorkloadRun run =
          new WorkloadRun(workload, workload.queries(), List.of(tendril, tinkerGraph));
      run.run(Duration.ZERO);
      assertEquals("", String.join("\n", run.disagreements()));
      return run;
    }
  }
}
