package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.util.function.Lambda;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What a server refuses until its settings say otherwise. */
public class GuardTest {
  private static final String PAGE = "https://page.example";

  @ClassRule public static final TemporaryFolder FILES = new TemporaryFolder();
  @ClassRule public static final RunningServer SHIPPED = RunningServer.with(settings -> {});

  @ClassRule
  public static final RunningServer OPENED =
      RunningServer.with(
          settings -> {
            settings.tendril.allowGroovy = true;
            settings.tendril.allowIo = true;
            settings.tendril.allowedOrigins = List.of(PAGE);
            settings.tendril.allowedHosts = List.of("graph.example");
          });

  private static Doors shipped;
  private static Doors opened;

  @BeforeClass
  public static void connect() {
    shipped = new Doors(SHIPPED);
    opened = new Doors(OPENED);
  }

  @Test
  public void groovyIsOptIn() {
    shipped.assertScriptFails("tendril.allowGroovy", "(1..3).sum()");
    shipped.assertScriptFails("tendril.allowGroovy", "g.inject(1).map { it.get() + 1 }");
    opened.assertScriptGives("[6]", "(1..3).sum()");
    opened.assertScriptGives("[2]", "g.inject(1).map { it.get() + 1 }");
  }

  @Test
  public void aClientThatNamesTheGremlinLanguageGetsItAndNoOtherEngineIsReachable() {
    Map<String, Object> strict = Map.of("gremlin", "(1..3).sum()", "language", "gremlin-lang");
    assertEquals(400, OPENED.http.post(strict).status());
    String other = SHIPPED.http.post(Map.of("gremlin", "1", "language", "groovy")).body();
    assertTrue(other, other.contains("'groovy' is unknown"));
  }

  @Test
  public void groovyIsStoppedAtTheTimeLimit() {
    opened.assertScriptFails(
        "evaluationTimeout", "g.with('evaluationTimeout', 100); while (true) {}");
  }

  @Test
  public void lambdasAreOptInWhereverTheyStand() {
    Doors.Query top = g -> g.inject(1).map(Lambda.function("it.get() + 1"));
    Doors.Query nested = g -> g.inject(1).local(__.map(Lambda.function("it.get() + 1")));
    Doors.Query inStrategy =
        g ->
            g.withStrategies(
                    SubgraphStrategy.build().vertices(__.filter(Lambda.predicate("true"))).create())
                .V();
    for (Doors.Query query : List.of(top, nested, inStrategy)) {
      shipped.assertTraversalFails("tendril.allowGroovy", query);
    }
    opened.assertTraversalGives("[2]", top);
    opened.assertTraversalGives("[2]", nested);
  }

  @Test
  public void ioIsOptIn() {
    File file = new File(FILES.getRoot(), "graph.json");
    shipped.assertScriptFails("tendril.allowIo", "g.io('" + file + "').write()");
    shipped.assertScriptFails("tendril.allowIo", "g.V().iterate(); g . io ('" + file + "').read()");
    shipped.assertTraversalFails("tendril.allowIo", g -> g.io(file.getPath()).write());
    assertFalse(file.exists());
    shipped.assertScriptGives("[io(]", "g.inject('io(')");

    opened.assertTraversalGives("[]", g -> g.io(file.getPath()).write());
    assertTrue(file.exists());
  }

  @Test
  public void aPageOfAnotherOriginIsRefusedEverywhere() {
    for (String origin : List.of(PAGE, "null", "http://127.0.0.1:1")) {
      assertEquals(403, SHIPPED.http.gremlin("g.addV('page')", "Origin", origin).status());
      assertEquals(403, SHIPPED.http.send("GET", "/v1/health", "", "Origin", origin).status());
      CompletionException refused =
          assertThrows(
              CompletionException.class, () -> RawSocket.open(SHIPPED.port(), "Origin", origin));
      assertEquals(
          403, ((WebSocketHandshakeException) refused.getCause()).getResponse().statusCode());
    }
    assertEquals(405, SHIPPED.http.send("GET", "/?gremlin=g.addV('page')", "").status());
    assertEquals(0, SHIPPED.committed("page"));
  }

  @Test
  public void aListedPageMayCallAndReadTheAnswer() {
    String allowOrigin = "Access-Control-Allow-Origin";
    Http.Answer preflight =
        OPENED.http.send(
            "OPTIONS", "/", "", "Origin", PAGE, "Access-Control-Request-Headers", "content-type");
    assertEquals(204, preflight.status());
    assertEquals(
        Optional.of("content-type"),
        preflight.headers().firstValue("Access-Control-Allow-Headers"));
    Http.Answer answer = OPENED.http.gremlin("g.inject(1)", "Origin", PAGE);
    assertEquals("[1]", answer.data());
    assertEquals(Optional.of(PAGE), answer.headers().firstValue(allowOrigin));
    assertEquals(403, OPENED.http.gremlin("g.inject(1)", "Origin", PAGE + ".other").status());
  }

  @Test
  public void anUnknownHostNameIsRefused() throws Exception {
    String request = "GET /v1/health HTTP/1.1\r\nHost: %s:8182\r\nConnection: close\r\n\r\n";
    String refused = SHIPPED.http.raw(request.formatted("graph.example"));
    assertTrue(refused, refused.contains(" 403 ") && refused.contains("tendril.allowedHosts"));
    for (String local : List.of("localhost", "127.0.0.1", "[::1]")) {
      assertTrue(local, SHIPPED.http.raw(request.formatted(local)).contains(" 200 "));
    }
    assertTrue(OPENED.http.raw(request.formatted("graph.example")).contains(" 200 "));
  }
}
