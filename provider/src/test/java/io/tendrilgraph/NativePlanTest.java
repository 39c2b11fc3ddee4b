package io.tendrilgraph;

import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.out;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.process.step.TendrilNativeStep;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.EdgeLabelVerificationStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.VerificationException;
import org.apache.tinkerpop.gremlin.process.traversal.util.Metrics;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalMetrics;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Which steps run natively, on TinkerPop's "modern" graph, and that they still answer rightly. */
public class NativePlanTest {
  /** A query, the stock steps that must be left of it, and its results. */
  private static final String[][] CASES = {
    {"V(1).out('knows').values('name')", "", "[vadas, josh]"},
    {"V(1).repeat(out()).times(2).values('name')", "", "[ripple, lop]"},
    {"V(1).emit().repeat(out()).times(2).id()", "", "[1, 2, 4, 5, 3, 3]"},
    {"V(1).times(0).repeat(out()).id()", "", "[1]"},
    {"V(1).repeat(out()).times(0).id()", "", "[2, 4, 3]"},
    {
      "V(1).until(hasLabel('software')).repeat(out()).path().by(T.id)",
      "",
      "[path[1, 3], path[1, 4, 5], path[1, 4, 3]]"
    },
    {"V().repeat(dedup()).times(2).count()", "", "[0]"},
    {"V(1,4).repeat(out().limit(1)).emit().times(2).id()", "", "[2]"},
    {
      "V(1).repeat(out()).until(out().count().or(is(0),loops().is(1))).id()",
      "RepeatStep",
      "[2, 3, 5, 3]"
    },
    {
      "V(1).repeat(out()).until(union(out().count()).or(is(0),loops().is(1))).id()",
      "RepeatStep",
      "[2, 3, 5, 3]"
    },
    {"V(1).repeat('r',out('knows')).emit().loops('r')", "RepeatStep LoopsStep", "[0, 0]"},
    {"V(1).repeat(both()).emit().limit(3).count()", "", "[3]"},
    {"V(4).union(out(),in()).id()", "", "[5, 3, 1]"},
    {"V(1,4).union(out().count(),in().count())", "", "[5, 1]"},
    {"V().choose(hasLabel('person'),values('age'),constant(0))", "", "[29, 27, 0, 32, 0, 35]"},
    {
      "V(1,3).choose(values('age')).option(29,constant('a')).option(Pick.unproductive,id())",
      "",
      "[a, 3]"
    },
    {"V(1,6).coalesce(out('knows'),out('created')).id()", "", "[2, 4, 3]"},
    {"V(1,2).optional(out('knows')).id()", "", "[2, 4, 2]"},
    {
      "V(1).as('a').out('created').in().where(P.neq('a')).as('b').select('a','b').by('name')",
      "",
      "[{a=marko, b=josh}, {a=marko, b=peter}]"
    },
    {"V(1).as('a').coalesce(out('created').as('a')).select('a').id()", "", "[1]"},
    {"V(1).as('a').optional(out('created').as('a')).select('a').id()", "", "[3]"},
    {"V(1).as('a').out('knows').elementMap('x').select('a').id()", "", "[1, 1]"},
    {"V(1).aggregate('a').out('created').in().where(P.without('a')).id()", "", "[4, 6]"},
    {"V(1).repeat(out().sideEffect(aggregate('x'))).times(2).id()", "", "[5, 3]"},
    {"V().has('name','josh').property('x',1).out().id()", "", "[5, 3]"},
  };

  private TendrilGraph graph;
  private GraphTraversalSource g;

  @Before
  public void load() {
    graph = TendrilGraph.open();
    g = graph.traversal();
    try (TinkerGraph modern = TinkerFactory.createModern()) {
      for (Vertex vertex : modern.traversal().V().order().by(T.id).toList()) {
        Vertex copy = graph.addVertex(T.id, vertex.id(), T.label, vertex.label());
        vertex.properties().forEachRemaining(p -> copy.property(p.key(), p.value()));
      }
      for (Edge edge : modern.traversal().E().order().by(T.id).toList()) {
        g.V(edge.outVertex().id()).addE(edge.label()).to(__.V(edge.inVertex().id())).iterate();
      }
    }
    graph.tx().commit();
    graph.checkpoint();
  }

  @After
  public void close() {
    graph.close();
  }

  @Test
  public void rewritesWhatItKnowsAndNoMore() {
    List<String> wrong = new ArrayList<>();
    for (String[] each : CASES) {
      Traversal.Admin<?, ?> traversal = parse(each[0]);
      String results = traversal.toList().toString();
      String stock =
          traversal.getSteps().stream()
              .filter(
                  step ->
                      !(step instanceof TendrilNativeStep
                          || (step instanceof NoOpBarrierStep && !each[0].contains("barrier"))))
              .map(step -> step.getClass().getSimpleName())
              .collect(Collectors.joining(" "));
      if (!stock.equals(each[1]) || !results.equals(each[2])) {
        wrong.add(each[0] + " left [" + stock + "] and gave " + results);
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  public void anIndexServesEveryNumberTypeInReadsAndWrites() {
    g.call("tendril.index.create", Map.of("label", "person", "property", "age")).iterate();
    long before = graph.statistics().indexLookups();
    for (Object age : List.of(29, 29L, 29.0, 29f, new BigDecimal("29.00"))) {
      assertEquals(List.of("marko"), g.V().has("person", "age", age).values("name").toList());
    }
    assertEquals(List.of(1L), g.V().has("person", "age", 29).property("age", 30).id().toList());
    assertEquals(List.of(1L), g.inject(0).V().has("person", "age", P.within(29, 30)).id().toList());
    assertEquals(7, graph.statistics().indexLookups() - before);
  }

  @Test
  public void aWriteDoesNotChangeWhatItsOwnLookupFinds() {
    g.V(1).property("marked", true).iterate();
    assertEquals(3, (long) g.V().has("marked", true).out().property("marked", true).count().next());
  }

  @Test
  public void profileCountsEachNativeStepAndItsInsides() {
    TraversalMetrics metrics = g.V().out().union(out(), __.in()).profile().next();
    List<Metrics> steps = List.copyOf(metrics.getMetrics());
    assertTrue(
        steps.toString(),
        steps.stream().allMatch(step -> step.getName().startsWith("TendrilNativeStep")));
    assertEquals(6, (long) steps.get(1).getCount(TraversalMetrics.ELEMENT_COUNT_ID));
    assertEquals(
        List.of(2L, 12L),
        steps.get(steps.size() - 1).getNested().stream()
            .map(arm -> arm.getCount(TraversalMetrics.ELEMENT_COUNT_ID))
            .toList());
  }

  @Test
  public void aCachedPlanNeedsNoStrategyButAllAreStillExplained() {
    List<Integer> applied = new ArrayList<>();
    for (int run = 0; run < 3; run++) {
      Traversal.Admin<?, ?> traversal = g.V().has("name", "josh").out().in("x").id().asAdmin();
      int count = 0;
      for (TraversalStrategy<?> strategy : traversal.getStrategies()) {
        count++;
        TraversalHelper.applyTraversalRecursively(strategy::apply, traversal);
      }
      applied.add(count);
    }
    assertEquals(List.of(1 + g.getStrategies().toList().size(), 1, 1), applied);
    assertEquals(applied.get(0) + 1, g.V().out().explain().getStrategyTraversals().size());
  }

  @Test
  public void aLookupWithoutALabelUsesTheIndexesAndScansTheRest() {
    g.call("tendril.index.create", Map.of("label", "person", "property", "name")).iterate();
    graph.tx().commit();
    g.addV("pet")
        .property(T.id, 7)
        .property("name", "lop")
        .addV("person")
        .property(T.id, 8)
        .property("name", "lop")
        .iterate();
    g.V(5).property("name", "lop").V(3).property("lang", "c").iterate();
    long before = graph.statistics().indexLookups();
    assertEquals(List.of(3L, 5L, 7L, 8L), g.V().has("name", "lop").id().toList());
    graph.tx().commit();
    graph.compact();
    assertEquals(List.of(3L, 5L, 7L, 8L), g.V().has("name", "lop").id().toList());
    assertEquals(2, graph.statistics().indexLookups() - before);
  }

  /** Walking every simple path of a ladder this long would never end. */
  @Test
  public void theFirstPathIsFoundWithoutWalkingTheOthers() {
    g.call("tendril.index.create", Map.of("label", "rung", "property", "n")).iterate();
    List<Vertex> rungs =
        IntStream.range(0, 200).mapToObj(n -> graph.addVertex(T.label, "rung", "n", n)).toList();
    for (int n = 2; n < rungs.size(); n++) {
      rungs.get(n / 2 * 2 - 2).addEdge("up", rungs.get(n));
      rungs.get(n / 2 * 2 - 1).addEdge("up", rungs.get(n));
    }
    List<Object> evens = IntStream.range(0, 100).<Object>mapToObj(n -> 2 * n).toList();
    long before = graph.statistics().indexLookups();
    assertEquals(
        evens,
        g.V(rungs.get(0))
            .repeat(out().simplePath())
            .until(__.has("n", 198))
            .limit(1)
            .path()
            .by("n")
            .next()
            .objects());
    assertEquals(
        "the search also went backwards from the goal",
        1,
        graph.statistics().indexLookups() - before);
    assertEquals(
        199,
        g.V(rungs.get(0))
            .repeat(__.outE().inV().simplePath())
            .until(__.has("n", 198))
            .limit(1)
            .path()
            .next()
            .size());
    assertFalse(
        g.V(rungs.get(0)).repeat(__.both().simplePath()).until(__.has("n", -1)).limit(1).hasNext());
    assertEquals(
        200,
        (long)
            g.V(rungs.get(0))
                .repeat(__.both())
                .emit()
                .times(Integer.MAX_VALUE)
                .dedup()
                .count()
                .next());
  }

  @Test
  public void theTopRowsNeedNoMemoryForTheOthers() {
    for (int n = 0; n < 20_000; n++) {
      graph.addVertex("rank", n * 7 % 10_000, "tie", n);
    }
    graph.configuration().setProperty("gremlin.tendril.maxQueryMemory", 100_000);
    assertEquals(
        List.of(10_000, 7143, 17_143), g.V().order().by("rank").range(1, 4).values("tie").toList());
    assertThrows(QueryLimitException.class, () -> g.V().order().by("rank").toList());
  }

  @Test
  public void theStrategyCanBeNamedInText() {
    Traversal.Admin<?, ?> traversal =
        parse("withoutStrategies(TendrilNativeStrategy).V().out().count()");
    assertEquals(List.of(6L), traversal.toList());
    assertFalse(traversal.toString().contains("Tendril"));
  }

  @Test
  public void verificationStillSeesTheStockSteps() {
    assertThrows(
        VerificationException.class, () -> parse("V().repeat(out().count()).times(2)").toList());
    assertThrows(
        VerificationException.class, () -> parse("V().repeat(union(inject(1))).times(2)").toList());
    GraphTraversalSource strict =
        g.withStrategies(EdgeLabelVerificationStrategy.build().throwException(true).create());
    assertThrows(VerificationException.class, () -> strict.V().union(out()).toList());
  }

  @Test
  public void aCloneRunsApartFromItsOriginal() {
    Traversal.Admin<Vertex, Object> original = g.V().out().dedup().id().asAdmin();
    assertEquals(2L, original.next());
    assertEquals(List.of(2L, 4L, 3L, 5L), original.clone().toList());
    assertEquals(List.of(4L, 3L, 5L), original.toList());
  }

  @Test
  public void resultsGoOnAfterACommitAndPassOverWhatWasDropped() {
    Traversal<Vertex, Vertex> neighbours = g.V(1).out();
    assertEquals(2L, neighbours.next().id());
    g.V(4).drop().iterate();
    graph.tx().commit();
    graph.compact();
    assertEquals(List.of(3L), neighbours.toStream().map(Vertex::id).toList());
  }

  @Test
  public void anEndlessLoopCanBeInterrupted() throws InterruptedException {
    List<Throwable> thrown = new ArrayList<>();
    Thread reader = new Thread(() -> g.V(1).repeat(__.both()).until(__.has("never")).toList());
    reader.setUncaughtExceptionHandler((thread, failure) -> thrown.add(failure));
    reader.start();
    while (Arrays.stream(reader.getStackTrace())
        .noneMatch(frame -> frame.getClassName().endsWith("LoopOperator"))) {
      assertTrue(reader.isAlive());
    }
    reader.interrupt();
    reader.join();
    assertEquals(TraversalInterruptedException.class, thrown.get(0).getClass());
  }

  @Test
  public void aQueryPastItsMemoryIsRefusedByTheSettingsName() {
    graph.configuration().setProperty("gremlin.tendril.maxQueryMemory", 1_000_000);
    for (String query :
        List.of(
            "V().repeat(both()).until(has('never')).path()",
            "V().repeat(both()).times(14).path().fold()",
            "V(1).repeat(both().hasId(1,2)).until(has('never')).path()")) {
      String message =
          assertThrows(query, QueryLimitException.class, () -> parse(query).toList()).getMessage();
      assertTrue(message, message.contains("gremlin.tendril.maxQueryMemory"));
    }
    assertEquals(6, (long) g.V().count().next());
  }

  @Test
  public void aCountThatOverflowsFailsRatherThanWraps() {
    assertThrows(
        ArithmeticException.class, () -> parse("V().repeat(both()).times(100).count()").next());
    assertEquals(List.of(6L), parse("V().repeat(both()).times(100).dedup().count()").toList());
  }

  private Traversal.Admin<?, ?> parse(String query) {
    return ((Traversal<?, ?>) GremlinQueryParser.parse("g." + query, new GremlinAntlrToJava(g)))
        .asAdmin();
  }

  @Test
  public void aShortCountedLoopRunsAsAChainAndCountsItsLastHopByDegree() {
    // TinkerPop does not unroll a body that has a branch.
    String query = "V(1).repeat(union(out(),in())).times(3).count()";
    assertEquals(List.of(17L), parse(query).toList());
    Metrics loop =
        ((TraversalMetrics) parse(query + ".profile()").next())
            .getMetrics().stream()
                .filter(step -> step.getName().contains("union"))
                .findFirst()
                .orElseThrow();
    List<Metrics> passes =
        loop.getNested().stream()
            .filter(stage -> stage.getName().startsWith("union"))
            .collect(Collectors.toList());
    assertEquals(
        List.of(3L, 7L, 0L),
        passes.stream().map(pass -> pass.getCount(TraversalMetrics.TRAVERSER_COUNT_ID)).toList());
  }

  @Test
  public void theSearchForAGoalDoesNotFailOnVerticesThatTheLoopNeverReaches() {
    g.V(6).property("name", 7).iterate();
    assertEquals(
        List.of(5L),
        g.V(1)
            .repeat(out())
            .until(__.has("name", TextP.startingWith("rip")))
            .limit(1)
            .id()
            .toList());
    assertThrows(
        ClassCastException.class,
        () ->
            g.V(3)
                .repeat(__.in())
                .until(__.has("name", TextP.startingWith("rip")))
                .limit(1)
                .toList());
  }
}
