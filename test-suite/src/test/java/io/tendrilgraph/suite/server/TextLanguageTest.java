package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.server.PasswordAuthenticator;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.Tree;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.ser.Serializers;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** The text languages and the walk, from outside, under the server's authentication and limits. */
public class TextLanguageTest {
  private static final String[] BEARER = {"Authorization", "Bearer token"};
  private static final int CHAIN = 20_000;

  /** Two loops on a vertex give two ways on at every step. */
  private static final String ENDLESS =
      "FOR v IN 1..60 OUTBOUND 'knot/k' loop OPTIONS {uniqueEdges: 'none'} FILTER v.absent ";

  @ClassRule
  public static final RunningServer SERVER =
      RunningServer.with(
          settings -> {
            settings.authentication.authenticator = PasswordAuthenticator.class.getName();
            settings.authentication.config =
                Map.of(
                    "users", Map.of("admin", "secret"), "tokens", Map.of("application", "token"));
          });

  @ClassRule
  public static final RunningServer HASTY =
      RunningServer.with(settings -> settings.evaluationTimeout = 500);

  @ClassRule
  public static final RunningServer SMALL =
      RunningServer.with(settings -> settings.graph.put(MemoryBudget.SETTING, 1 << 20));

  private static GraphTraversalSource g;

  @BeforeClass
  public static void load() {
    Vertex last = SERVER.graph.addVertex(T.label, "link", T.id, 0, "n", 0);
    for (int n = 1; n <= CHAIN; n++) {
      Vertex next = SERVER.graph.addVertex(T.label, "link", T.id, n, "n", n);
      last.addEdge("next", next);
      last = next;
    }
    SERVER.graph.tx().commit();
    for (RunningServer server : List.of(HASTY, SMALL)) {
      Vertex knot = server.graph.addVertex(T.label, "knot", T.id, "k");
      knot.addEdge("loop", knot);
      knot.addEdge("loop", knot);
      server.graph.tx().commit();
    }
    g = Doors.remote(SERVER.cluster(options -> options.credentials("admin", "secret")).connect());
  }

  private static Http.Answer post(
      RunningServer server, String language, String query, String... headers) {
    return server.http.send(
        "POST",
        "/v1/run/" + language,
        Http.JSON.valueToTree(Map.of("query", query)).toString(),
        headers);
  }

  private static Object call(GraphTraversalSource source, String language, String query) {
    return source.call("tendril.query", Map.of("language", language, "query", query)).next();
  }

  private static GraphTraversalSource driver(RunningServer server) {
    return Doors.remote(server.cluster(options -> options).connect());
  }

  private static void assertRefused(String reason, Http.Answer answer) {
    assertTrue(
        answer.status() + " " + answer.body(),
        answer.status() >= 400 && answer.body().contains(reason));
  }

  @Test
  public void onlyThoseWithCredentialsGetAnAnswer() {
    String query = "FOR v IN 2..3 OUTBOUND 'link/0' next RETURN v.n";
    assertEquals("{\"result\":[2,3],\"warnings\":[]}", post(SERVER, "c8ql", query, BEARER).body());
    assertEquals(List.of(2L, 3L), call(g, "c8ql", query));

    String write = "QUERY Q() => AddN<stranger> RETURN NONE";
    assertEquals(401, post(SERVER, "helixql", write).status());
    assertEquals(401, post(SERVER, "helixql", write, "Authorization", "Bearer wrong").status());
    assertThrows(Exception.class, () -> call(driver(SERVER), "helixql", write));
    assertEquals(0, SERVER.committed("stranger"));

    String definition = "{\"edges\":[\"next\"]}";
    String onGraph = "FOR v IN OUTBOUND 'link/0' GRAPH 'chain' RETURN v.n";
    assertEquals(401, SERVER.http.send("PUT", "/v1/graphs/chain", definition).status());
    assertRefused("Graph not found", post(SERVER, "c8ql", onGraph, BEARER));
    assertEquals(200, SERVER.http.send("PUT", "/v1/graphs/chain", definition, BEARER).status());
    assertEquals(List.of(1L), call(g, "c8ql", onGraph));
  }

  @Test
  public void aWriteIsCommittedAndAFailedOneIsUndone() {
    String adds = "QUERY Q() => note <- AddN<note>({n: 1}) ";
    String fails = adds + "AddE<about>::From(note)::To(\"nobody\") RETURN NONE";
    assertRefused("Not found", post(SERVER, "helixql", fails, BEARER));
    Doors.assertFails("driver", "Not found", () -> call(g, "helixql", fails));
    assertEquals(0, SERVER.committed("note"));
    assertEquals(
        "{\"result\":{\"note\":{\"n\":1}}}",
        post(SERVER, "helixql", adds + "RETURN note::{n}", BEARER).body());
    assertEquals(Map.of("note", Map.of("n", 1L)), call(g, "helixql", adds + "RETURN note::{n}"));
    assertEquals(2, SERVER.committed("note"));
  }

  @Test
  public void theTimeOutEndsAnEndlessWalkAndUndoesItsWrites() {
    GraphTraversalSource driver = driver(HASTY);
    String write =
        "QUERY Q() => AddN<late> RETURN N<knot>" + "::Out".repeat(60) + "::WHERE(_::{absent})";
    Map.of("c8ql", ENDLESS + "RETURN v", "helixql", write)
        .forEach(
            (language, query) -> {
              assertRefused("evaluationTimeout", post(HASTY, language, query));
              Doors.assertFails(language, "evaluationTimeout", () -> call(driver, language, query));
            });
    assertEquals(0, HASTY.committed("late"));
  }

  @Test
  public void theMemoryLimitEndsAGreedyQueryAndUndoesItsWrites() {
    GraphTraversalSource driver = driver(SMALL);
    String write = "QUERY Q() => AddN<greedy> RETURN N<knot>" + "::Out".repeat(60);
    Map.of("c8ql", ENDLESS + "== null RETURN v", "helixql", write)
        .forEach(
            (language, query) -> {
              assertRefused(MemoryBudget.SETTING, post(SMALL, language, query));
              Doors.assertFails(
                  language, MemoryBudget.SETTING, () -> call(driver, language, query));
            });
    assertEquals(0, SMALL.committed("greedy"));
    assertEquals(List.of("k"), call(driver, "c8ql", ENDLESS + "== null LIMIT 1 RETURN v._key"));
  }

  @Test
  public void aWalkIsPrunedByATraversalFromADriverAndInText() {
    for (Serializers format : List.of(Serializers.GRAPHBINARY_V1, Serializers.GRAPHSON_V3)) {
      GraphTraversalSource driver =
          Doors.remote(
              SERVER
                  .cluster(options -> options.credentials("admin", "secret").serializer(format))
                  .connect());
      assertEquals(
          format.name(),
          List.of(1, 2, 3),
          driver.V(0)
              .call("tendril.walk", Map.of("edges", "next", "prune", __.has("n", P.gte(3))))
              .values("n")
              .toList());
    }
    assertEquals(
        "[1,2,3]",
        SERVER
            .http
            .gremlin(
                "g.V(0).call('tendril.walk', [edges: 'next', prune: __.has('n', gte(3))]).values('n')",
                BEARER)
            .data());
  }

  @Test
  public void aTreeGivesAnAnswerOrAClearErrorAtAnyDepth() {
    String script = "g.V(0).call('tendril.walk', [output: 'tree', maxDepth: %d])";
    Http.Answer deepest = SERVER.http.gremlin(script.formatted(999), BEARER);
    assertEquals(200, deepest.status());
    assertTrue(deepest.body().contains("{\"id\":999,\"label\":\"link\""));
    Tree<?> tree =
        g.V(0).<Tree<?>>call("tendril.walk", Map.of("output", "tree", "maxDepth", 999)).next();
    int levels = 0;
    for (; !tree.isEmpty(); tree = tree.values().iterator().next()) {
      levels++;
    }
    assertEquals(1000, levels);
    for (int depth : List.of(1000, CHAIN)) {
      assertRefused("1000 levels deep", SERVER.http.gremlin(script.formatted(depth), BEARER));
      Doors.assertFails(
          "driver",
          "1000 levels deep",
          () -> g.V(0).call("tendril.walk", Map.of("output", "tree", "maxDepth", depth)).next());
    }
    assertEquals(
        CHAIN, (long) g.V(0).call("tendril.walk", Map.of("output", "edges")).count().next());
  }
}
