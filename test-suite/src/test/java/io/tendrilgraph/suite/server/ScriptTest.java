package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.server.TendrilServer;
import io.tendrilgraph.server.config.ServerSettings;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.tinkerpop.gremlin.driver.Client;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** What holds for Gremlin on every way in, with Groovy and without. */
public class ScriptTest {
  private static final String SLOW = "^(.*?,){25}P";
  private static final String TEXT = "1,".repeat(45);

  @ClassRule public static final RunningServer PLAIN = RunningServer.with(settings -> {});

  @ClassRule
  public static final RunningServer GROOVY =
      RunningServer.with(settings -> settings.tendril.allowGroovy = true);

  private static Doors plain;
  private static Doors groovy;

  @BeforeClass
  public static void connect() {
    plain = new Doors(PLAIN);
    groovy = new Doors(GROOVY);
    for (RunningServer server : List.of(PLAIN, GROOVY)) {
      server.graph.addVertex(T.label, TEXT, T.id, "slow", "text", TEXT);
      server.graph.tx().commit();
    }
  }

  @Test
  public void everyStatementRunsOnce() {
    String script =
        """
        g.V().hasLabel('s').drop(); g.addV('s'); g.addV('s').iterate()
        g.addV('s').next(); g.inject(1, 2).addV('s').toList()
        g.V().hasLabel('s').count()""";
    plain.assertScriptGives("[5]", script);
    groovy.assertScriptGives("[5]", script);
    String body = Http.JSON.valueToTree(Map.of("query", script)).toString();
    assertEquals("{\"result\":[5]}", PLAIN.http.send("POST", "/v1/run/gremlin", body).body());
  }

  @Test
  public void aCommitOrARollbackComesAfterTheStatementsBeforeIt() {
    plain.assertScriptGives("[1]", "g.addV('undone').count(); g.tx().rollback()");
    plain.assertScriptGives("[1]", "g.addV('undone'); g.tx().rollback(); g.inject(1)");
    assertEquals(0, PLAIN.committed("undone"));
    plain.assertScriptGives("[1]", "g.addV('done').count(); g.tx().commit()");
    assertEquals(5, PLAIN.committed("done"));
  }

  @Test
  public void groovyMayStillBuildATraversalOverSeveralStatements() {
    groovy.assertScriptGives("[2]", "def t = g.inject(1, 2); t.is(2); t");
  }

  @Test
  public void aRetryGetsTheParametersAsTheyWereSent() {
    AtomicInteger runs = new AtomicInteger();
    String conflict =
        Hook.register(
            GROOVY.graph,
            () -> {
              if (runs.incrementAndGet() == 1) {
                throw new ConflictException("the first run");
              }
            });
    String script = "seen << 2; g.inject(1).call('" + conflict + "'); seen";
    Map<String, Object> request = Map.of("gremlin", script, "bindings", Map.of("seen", List.of(1)));
    assertEquals("[1,2]", GROOVY.http.post(request).data());
    assertEquals(2, runs.get());
  }

  @Test
  public void regularExpressionsKeepTheirAnswers() {
    String script = "g.inject('ab', 'b', 'c').is(regex('^a').or(not(notRegex('c'))))";
    plain.assertScriptGives("[ab,c]", script);
    groovy.assertScriptGives("[ab,c]", script.replace("not(", "P.not("));
    plain.assertTraversalGives(
        "[b]", g -> g.inject("ab", "b", "c").is(TextP.regex("b").and(P.not(TextP.regex("^a")))));
  }

  @Test
  public void theTimeLimitStopsARegularExpressionWhereverItStandsInAScript() {
    String start = "g.with('evaluationTimeout', 30)";
    List<String> scripts =
        List.of(
            ".V().has('text', R)",
            ".V().hasLabel(R)",
            ".V('slow').properties().hasValue(R)",
            ".V('slow').values('text').is(P.not(R).and(neq('')).or(eq('')))",
            ".V('slow').where(values('text').is(R))",
            ".V('slow').values('text').choose(R, identity(), identity())",
            ".V('slow').choose(values('text')).option(R, identity())",
            ".V('slow').values('text').fold().all(R)",
            ".V('slow').values('text').fold().any(R)",
            ".V('slow').values('text').fold().none(R)",
            ".withStrategies(new SubgraphStrategy(vertices: has('text', R))).V()");
    for (int i = 0; i < scripts.size(); i++) {
      String regex = (i % 2 == 0 ? "regex" : "TextP.notRegex") + "('" + SLOW + "')";
      String script = start + scripts.get(i).replace("R", regex);
      for (RunningServer server : List.of(PLAIN, GROOVY)) {
        // Twice, since Groovy may spend the first run's time on compiling.
        server.http.gremlin(script.replace("30", "300").replace(SLOW, "quick"));
        String answer =
            server.http.gremlin(server == GROOVY ? script.replace("30", "300") : script).body();
        assertTrue(script + ": " + answer, answer.contains("evaluationTimeout"));
      }
    }
  }

  @Test
  public void theTimeLimitStopsARegularExpressionWhereverItStandsInBytecode() {
    List<Doors.Query> queries =
        List.of(
            g -> g.V().has("text", TextP.regex(SLOW)),
            g -> g.V().has("text", P.eq("").or(P.not(TextP.notRegex(SLOW)))),
            g -> g.V("slow").choose(__.values("text")).option(TextP.regex(SLOW), __.identity()),
            g -> g.V("slow").local(__.values("text").fold().any(TextP.regex(SLOW))),
            g ->
                g.withStrategies(
                        SubgraphStrategy.build()
                            .vertices(__.has("text", TextP.regex(SLOW)))
                            .create())
                    .V());
    for (Doors.Query query : queries) {
      plain.assertTraversalFails(
          "evaluationTimeout", g -> query.apply(g.with("evaluationTimeout", 30L)));
    }
  }

  @Test
  public void aChainTooLongToPlanIsRefused() {
    int steps = 50_000;
    String answer = PLAIN.http.gremlin("g.inject(1)" + ".identity()".repeat(steps)).body();
    assertTrue(answer, answer.contains("chains 50001 steps"));

    GraphTraversal<?, ?> chain = Doors.remote(PLAIN.cluster(options -> options).connect()).V();
    for (int i = 0; i < steps; i++) {
      chain = chain.identity();
    }
    Doors.assertFails("bytecode", "chains 50001 steps", chain::toList);
  }

  @Test
  public void aRegularExpressionInAParameterIsStoppedToo() {
    Client client = PLAIN.cluster(options -> options).connect();
    String script = "g.with('evaluationTimeout', 30).V().has('text', test)";
    Doors.assertFails(
        script,
        "evaluationTimeout",
        () ->
            client
                .submit(script, Map.of("test", TextP.regex(SLOW)))
                .all()
                .get(60, TimeUnit.SECONDS));
  }

  @Test
  public void aRegularExpressionStopsWhenItsClientLeaves() throws Exception {
    Hook.Ending ending = new Hook.Ending(PLAIN.graph);
    String script =
        "g.V('slow').call('%s').has('text', regex('%s'))".formatted(ending.service, SLOW);
    try (RawSocket socket = RawSocket.open(PLAIN.port())) {
      socket.send("", Map.of("gremlin", script));
      ending.called.get(60, TimeUnit.SECONDS);
    }
    ending.assertRolledBack();
  }

  @Test
  public void aRegularExpressionStopsWhenTheServerDoes() throws Exception {
    ServerSettings settings = new ServerSettings();
    settings.port = 0;
    settings.evaluationTimeout = 0;
    Graph graph = TendrilGraph.open();
    Hook.Ending ending = new Hook.Ending(graph);
    String script =
        "g.addV('%s').call('%s').label().is(regex('%s'))".formatted(TEXT, ending.service, SLOW);
    try (TendrilServer server = TendrilServer.start(graph, settings)) {
      RawSocket.open(server.port()).send("session", Map.of("session", "s", "gremlin", script));
      ending.called.get(60, TimeUnit.SECONDS);
    }
    ending.assertRolledBack();
  }

  @Test
  public void aRegularExpressionThatOverflowsTheStackIsNamed() {
    Http.Answer answer =
        PLAIN.http.post(
            Map.of(
                "gremlin",
                "g.addV().property('t', text).values('t').is(regex('(a|b)*c'))",
                "bindings",
                Map.of("text", "ab".repeat(1_000_000))));
    assertEquals(400, answer.status());
    assertTrue(answer.body(), answer.body().contains("'(a|b)*c' ran out of stack"));
  }

  @Test
  public void optionsAreFoundInALongScriptButNotInItsComments() {
    String comment = "// g.with('evaluationTimeout', 1)\n";
    String text = "/* " + "x".repeat(2_000_000) + " */";
    String script =
        comment + "g . with ('evaluationTimeout', 400).inject('" + text + "').repeat(identity())";
    String answer = PLAIN.http.gremlin(script).body();
    assertTrue(answer, answer.contains("evaluationTimeout (400 ms)"));
  }
}
