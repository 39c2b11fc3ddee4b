package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.server.TendrilServer;
import io.tendrilgraph.server.config.ServerSettings;
import java.nio.file.Path;
import java.util.List;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** {@code PUT /v1/graphs/{name}}, and C8QL's answer over HTTP. */
public class NamedGraphRouteTest {
  @ClassRule public static final RunningServer SERVER = RunningServer.with(settings -> {});

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static String send(Http http, String method, String path, String body) {
    Http.Answer answer = http.send(method, path, body.replace('\'', '"'));
    return answer.status() + " " + answer.body().replace('"', '\'');
  }

  private static TendrilServer serve(Path data) {
    ServerSettings settings = new ServerSettings();
    settings.port = 0;
    return TendrilServer.start(TendrilGraph.open(data), settings);
  }

  @Test
  public void aNamedGraphSurvivesARestart() {
    Path data = folder.getRoot().toPath();
    try (TendrilServer first = serve(data)) {
      Http http = Http.to(first.port());
      http.gremlin(
          "g.addV('n').property(T.id, 'a').addE('road').to(__.addV('n').property(T.id, 'b'))");
      assertEquals(
          "200 {'edges':['road'],'name':'my/röads'}",
          send(http, "PUT", "/v1/graphs/my%2Fr%C3%B6ads", "{'edges':['road','road']}"));
    }
    try (TendrilServer second = serve(data)) {
      assertEquals(
          "200 {'result':['b'],'warnings':[]}",
          send(
              Http.to(second.port()),
              "POST",
              "/v1/run/c8ql",
              "{'query':'FOR v IN OUTBOUND @s GRAPH @g RETURN v._key','parameters':{'s':'n/a','g':'my/röads'}}"));
    }
  }

  @Test
  public void badBodiesAndNamesAreRefusedAndStoreNothing() {
    for (String body : List.of("", "[]", "{}", "{'edges':'road'}", "{'edges':null}")) {
      assertRefused("expected an array of edge labels", "bad", body);
    }
    assertRefused("Not JSON", "bad", "{'edges':[");
    assertRefused("7 is not one", "bad", "{'edges':['road',7]}");
    assertRefused("must be labels", "bad", "{'edges':['']}");
    for (String name : List.of("%20", "a%0Ab", "x".repeat(255))) {
      assertRefused("name must have", name, "{'edges':[]}");
    }
    String answer =
        send(
            SERVER.http,
            "POST",
            "/v1/run/c8ql",
            "{'query':'FOR v IN ANY 1 GRAPH @g RETURN v','parameters':{'g':'bad'}}");
    assertTrue(answer, answer.startsWith("400") && answer.contains("Graph not found"));
  }

  private static void assertRefused(String reason, String name, String body) {
    String answer = send(SERVER.http, "PUT", "/v1/graphs/" + name, body);
    assertTrue(answer, answer.startsWith("400") && answer.contains(reason));
  }

  @Test
  public void warningsComeBesideTheResult() {
    assertEquals(
        "200 {'result':[null],'warnings':[{'message':'division by zero (line 1, column 10).'}]}",
        send(SERVER.http, "POST", "/v1/run/c8ql", "{'query':'RETURN 1 / 0'}"));
  }
}
