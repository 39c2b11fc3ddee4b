package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.util.ser.Serializers;
import org.junit.After;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** Past a limit, the error names the setting, nothing is written, and the server goes on. */
public class LimitTest {
  private static final int MAX_REQUEST = 200_000;

  @ClassRule
  public static final RunningServer SMALL =
      RunningServer.with(
          settings -> {
            settings.maxContentLength = MAX_REQUEST;
            settings.tendril.maxResultSize = 50_000;
          });

  @ClassRule
  public static final RunningServer HASTY =
      RunningServer.with(
          settings -> {
            settings.evaluationTimeout = 200;
          });

  @ClassRule
  public static final RunningServer CROWDED =
      RunningServer.with(
          settings -> {
            settings.gremlinPool = 1;
            settings.maxWorkQueueSize = 1;
            settings.tendril.maxSessions = 1;
            settings.tendril.sessionTimeout = 1000;
          });

  private static Doors doors;

  @BeforeClass
  public static void connect() {
    doors = new Doors(SMALL);
  }

  @After
  public void nothingWasWrittenAndTheServerGoesOn() {
    doors.assertScriptGives("[0]", "g.V().hasLabel('over').count()");
  }

  @Test
  public void requestSize() throws Exception {
    String fits = "x".repeat(MAX_REQUEST - 1000);
    doors.assertScriptGives("[1]", "g.inject('" + fits + "').count()");
    String large = "x".repeat(MAX_REQUEST);
    doors.assertScriptFails("maxContentLength", "g.addV('over').property('p','" + large + "')");
    for (Serializers format : List.of(Serializers.GRAPHBINARY_V1, Serializers.GRAPHSON_V3)) {
      GraphTraversalSource g =
          Doors.remote(SMALL.cluster(options -> options.serializer(format)).connect());
      Doors.assertFails(
          format.name(), "maxContentLength", () -> g.addV("over").property("p", large).next());
    }

    assertEquals(413, SMALL.http.gremlin(large.repeat(20)).status());
    Http.Answer route = SMALL.http.send("GET", "/v1/health", large.repeat(20));
    assertEquals(400, route.status());
    assertEquals("invalid_request_body", route.json().get("error").asText());
  }

  @Test
  public void aMessageTooLargeEvenToReadClosesItsWebSocketWithTheReason() throws Exception {
    try (RawSocket socket = RawSocket.open(SMALL.port())) {
      socket.sendText("x".repeat(2 * MAX_REQUEST + 1));
      String reason = socket.next();
      assertTrue(reason, reason.contains("maxContentLength"));
    }
  }

  @Test
  public void aFullQueueTurnsRequestsAway() throws Exception {
    Hook.Ending ending = new Hook.Ending(CROWDED.graph);
    Map<String, Object> endless =
        Map.of("gremlin", "g.addV('over').call('" + ending.service + "').repeat(identity())");
    try (RawSocket socket = RawSocket.open(CROWDED.port())) {
      socket.send("", endless);
      ending.called.get(60, TimeUnit.SECONDS);
      socket.send("", endless);
      socket.send("", endless);
      assertEquals(429, socket.status().get("code").asInt());
      Http.Answer overHttp = CROWDED.http.gremlin("g.V()");
      assertEquals(429, overHttp.status());
      assertTrue(overHttp.body(), overHttp.body().contains("maxWorkQueueSize"));
    }
    ending.assertRolledBack();
  }

  @Test
  public void aRequestThatASessionHasNoRoomForLosesItsTransaction() throws Exception {
    CompletableFuture<Void> turnedAway = new CompletableFuture<>();
    String wait = Hook.register(CROWDED.graph, turnedAway::join);
    try (RawSocket socket = RawSocket.open(CROWDED.port())) {
      for (String script :
          List.of("g.addV('over').call('" + wait + "')", "g.V()", "g.addV('over')")) {
        socket.send("session", Map.of("session", "eager", "gremlin", script));
      }
      assertEquals(429, socket.status().get("code").asInt());
      turnedAway.complete(null);
      assertEquals(200, socket.status().get("code").asInt());
      assertEquals(200, socket.status().get("code").asInt());
      String refusal = socket.refusalOf("eager", "g.tx().commit()");
      assertTrue(refusal, refusal.contains("maxWorkQueueSize"));
      socket.closeSession("eager");
    }
    assertEquals(0, CROWDED.committed("over"));
  }

  @Test
  public void nesting() {
    doors.assertScriptGives(
        "[1]", "g.inject(1)." + "local(".repeat(99) + "identity()" + ")".repeat(99));
    doors.assertTraversalGives("[1]", g -> g.inject(1).local(nested(99)));
    for (int depth : List.of(101, 20_000)) {
      String steps = "local(".repeat(depth) + "identity()" + ")".repeat(depth);
      doors.assertScriptFails("tendril.maxNesting", "g.addV('over')." + steps);
    }
    doors.assertTraversalFails("tendril.maxNesting", g -> g.addV("over").local(nested(101)));
  }

  private static Traversal<?, Object> nested(int depth) {
    return depth == 1 ? __.identity() : __.local(nested(depth - 1));
  }

  @Test
  public void nestingOfParameters() throws Exception {
    for (int depth : List.of(300, 20_000)) {
      String arguments =
          "{\"gremlin\":\"g.V(x)\",\"bindings\":{\"x\":%s}}"
              .formatted("[".repeat(depth) + "]".repeat(depth));
      String overHttp = SMALL.http.send("POST", "/", arguments).body();
      assertTrue(overHttp, overHttp.contains("tendril.maxNesting"));
      try (RawSocket socket = RawSocket.open(SMALL.port())) {
        String id = "00000000-0000-0000-0000-000000000007";
        socket.sendText(
            "{\"requestId\":\"%s\",\"op\":\"eval\",\"args\":%s}".formatted(id, arguments));
        String answer = socket.next();
        assertTrue(answer, answer.contains("tendril.maxNesting") && answer.contains(id));
      }
    }
  }

  @Test
  public void aLongChainOfStepsIsNotNesting() {
    String chain = "g" + ".addV('long').property('n', 1)".repeat(1500) + ".count()";
    assertEquals("[1]", SMALL.http.gremlin(chain).data());
    assertEquals(1500, SMALL.committed("long"));
  }

  @Test
  public void resultSize() {
    List<Integer> numbers = IntStream.range(0, 300).boxed().toList();
    doors.assertTraversalGives(
        numbers.toString().replace(" ", ""), g -> g.inject(numbers).unfold());

    String endless = ".constant(0).repeat(math('_ + 1')).emit()";
    doors.assertScriptFails("tendril.maxResultSize", "g.inject(1)" + endless);
    doors.assertScriptFails("tendril.maxResultSize", "g.addV('over')" + endless);
    doors.assertTraversalFails(
        "tendril.maxResultSize", g -> g.addV("over").constant(0d).repeat(__.math("_ + 1")).emit());

    String fits = "x".repeat(40_000);
    assertEquals(
        "==>" + fits,
        SMALL.http.gremlin("g.inject('" + fits + "')", "Accept", "text/plain").body());
    String oneLarge = "x".repeat(60_000);
    doors.assertScriptFails("tendril.maxResultSize", "g.addV('over').constant('" + oneLarge + "')");
    doors.assertTraversalFails("tendril.maxResultSize", g -> g.addV("over").constant(oneLarge));
  }

  @Test
  public void queryTimeWhichAClientCannotLift() {
    Doors hasty = new Doors(HASTY);
    String limit = "evaluationTimeout (200 ms)";
    hasty.assertScriptFails(
        limit, "g.with('evaluationTimeout', 0).addV('over').repeat(identity())");
    hasty.assertTraversalFails(
        limit, g -> g.with("evaluationTimeout", 600_000L).addV("over").repeat(__.identity()));
    assertEquals(0, HASTY.committed("over"));
  }

  @Test
  public void sessionsAreFewAndDoNotIdleForEver() throws Exception {
    Hook.Ending ending = new Hook.Ending(CROWDED.graph);
    try (RawSocket socket = RawSocket.open(CROWDED.port())) {
      // Sent together, so that the first session cannot expire before the second is asked for.
      String write = "g.addV('over').call('" + ending.service + "')";
      socket.send("session", Map.of("session", "first", "gremlin", write));
      socket.send("session", Map.of("session", "second", "gremlin", "g.V()"));
      String answers = socket.next() + socket.next();
      assertTrue(answers, answers.contains("tendril.maxSessions"));

      ending.assertRolledBack();
      socket.send("session", Map.of("session", "first", "gremlin", "g.tx().commit()"));
      String refusal = socket.next();
      assertTrue(refusal, refusal.contains("tendril.sessionTimeout"));
    }
    assertEquals(0, CROWDED.committed("over"));
  }
}
