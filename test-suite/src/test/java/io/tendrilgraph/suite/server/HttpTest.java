package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.ClassRule;
import org.junit.Test;

/** The protocol as a plain HTTP or WebSocket client meets it. */
public class HttpTest {
  @ClassRule public static final RunningServer SERVER = RunningServer.with(settings -> {});

  @Test
  public void health() {
    Http.Answer answer = SERVER.http.send("GET", "/v1/health?any=1", "");
    assertEquals(200, answer.status());
    assertEquals("{\"status\":\"ok\"}", answer.body());
    assertEquals(Optional.of("application/json"), answer.headers().firstValue("Content-Type"));
  }

  @Test
  public void anUnknownPathOrMethodGetsAnErrorInJson() {
    Http.Answer missing = SERVER.http.send("POST", "/v1/nothing", "{}");
    assertEquals(404, missing.status());
    assertEquals(
        "{\"error\":\"not_found\",\"msg\":\"There is no route /v1/nothing.\"}", missing.body());

    Http.Answer wrongMethod = SERVER.http.send("DELETE", "/v1/health", "");
    assertEquals(405, wrongMethod.status());
    assertEquals(Optional.of("GET"), wrongMethod.headers().firstValue("Allow"));
  }

  @Test
  public void acceptChoosesTheFormat() {
    String script = "g.inject('é', 2L)";
    assertEquals("[\"é\",2]", SERVER.http.gremlin(script).data());
    assertEquals(
        List.of("==>é", "==>2"),
        SERVER.http.gremlin(script, "Accept", "text/plain").body().lines().toList());
    for (String accept : List.of("*/*", "application/json", "text/html, application/json;q=0.9")) {
      assertTrue(accept, SERVER.http.gremlin(script, "Accept", accept).data().contains("g:Int64"));
    }
    assertEquals(400, SERVER.http.gremlin(script, "Accept", "image/png").status());
  }

  @Test
  public void bindingsStayValues() {
    String text = "');g.V().drop();//";
    Http.Answer answer =
        SERVER.http.post(
            Map.of(
                "gremlin", "g.addV().property('p', x).values('p')", "bindings", Map.of("x", text)));
    assertEquals(text, answer.json().at("/result/data/0").asText());
  }

  @Test
  public void aBodyThatIsNoRequestIsTheClientsMistake() {
    for (String body :
        List.of("", "{", "[]", "{}", "{\"gremlin\":\"g\",\"bindings\":1}", "{\"gremlin\":\"\"}")) {
      Http.Answer answer = SERVER.http.send("POST", "/", body);
      assertEquals(body, 400, answer.status());
      assertTrue(answer.body(), answer.json().hasNonNull("message"));
    }
  }

  @Test
  public void pipelinedRequestsAreAnsweredInOrder() throws Exception {
    String slow = "{\"gremlin\":\"g.with('evaluationTimeout', 200).inject(1).repeat(identity())\"}";
    String answers =
        SERVER.http.raw(
            "POST / HTTP/1.1\r\nContent-Length: %d\r\n\r\n%s".formatted(slow.length(), slow)
                + "GET /v1/%zz HTTP/1.1\r\n\r\n"
                + "GET /v1/health HTTP/1.1\r\nConnection: close\r\n\r\n");
    assertTrue(
        answers, answers.matches("(?s).*evaluationTimeout.*invalid_request_option.*\"ok\".*"));
  }

  @Test
  public void aWebSocketOutlivesMessagesThatAreNoRequests() throws Exception {
    try (RawSocket socket = RawSocket.open(SERVER.port())) {
      socket.sendText("not json");
      assertEquals(498, socket.status().get("code").asInt());
      socket.send("elsewhere", Map.of("gremlin", "g.inject(1)"));
      assertEquals(498, socket.status().get("code").asInt());
      socket.send("", Map.of("gremlin", 7));
      assertEquals(499, socket.status().get("code").asInt());
      socket.send("session", Map.of("gremlin", "g.inject(1)"));
      assertEquals(499, socket.status().get("code").asInt());
      // The JDK sends a message this long in fragments.
      socket.send("", Map.of("gremlin", "g.inject('" + "x".repeat(100_000) + "').length()"));
      assertTrue(socket.next().contains("100000"));
    }
  }
}
