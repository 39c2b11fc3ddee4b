package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.server.TendrilServer;
import io.tendrilgraph.server.config.ServerSettings;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.driver.remote.DriverRemoteConnection;
import org.apache.tinkerpop.gremlin.process.traversal.AnonymousTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** JSON steps over HTTP and from a driver. The steps themselves are tested with the provider. */
public class JsonRoutesTest {
  private static final String BUNDLE =
      """
      {'version':5,
       'read_routes':{'find':{'queries':[{'Query':{'name':'hit','steps':[
         {'NWhere':{'EqExpr':['at',{'Param':'at'}]}},{'Values':['at']}]}}],'returns':['hit']}},
       'write_routes':{'log':{'queries':[{'Query':{'steps':[
         {'AddN':{'label':'log','properties':[['at',{'Expr':{'Param':'at'}}]]}}]}}],'returns':[]}},
       'read_parameters':{'find':[{'name':'at','ty':'DateTime'}]},
       'write_parameters':{'log':[{'name':'at','ty':'DateTime'}]}}""";

  @ClassRule
  public static final RunningServer SERVER =
      RunningServer.with(settings -> settings.tendril.maxResultSize = 10_000);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static String request(String type, String steps) {
    return "{'request_type':'"
        + type
        + "','query':{'queries':[{'Query':{'name':'r','steps':["
        + steps
        + "]}}]}}";
  }

  private static String adding(String label, String name) {
    return "{'AddN':{'label':'"
        + label
        + "','properties':[['name',{'Value':{'String':'"
        + name
        + "'}}]]}}";
  }

  /** The status, and then the body of a success or the code of an error. */
  private static String send(Http http, String route, String body, String... headers) {
    String[] methodAndPath = route.split(" ");
    Http.Answer answer =
        http.send(methodAndPath[0], methodAndPath[1], body.replace('\'', '"'), headers);
    return answer.status()
        + " "
        + (answer.status() == 200
            ? answer.body().replace('"', '\'')
            : answer.json().get("error").asText());
  }

  private static String query(String body, String... headers) {
    return send(SERVER.http, "POST /v1/query", body, headers);
  }

  @Test
  public void aWriteIsCommittedAndEachRouteTakesItsOwnSpelling() {
    String list = request("write", adding("both", "a") + ",'Count'");
    String tree =
        "{'request_type':'write','query':{'write':{'entries':[{'query':{'name':'r','root':"
            + "{'count':{'input':{'add_n':{'label':'both','properties':[]}}}}}}],'returns':['r']}}}";
    assertEquals("200 {'r':{'count':1}}", query(list));
    assertEquals("200 {'r':1}", send(SERVER.http, "POST /v2/query", tree));
    assertEquals("400 invalid_query_json", query(tree));
    assertEquals("400 invalid_query_json", send(SERVER.http, "POST /v2/query", list));
    assertEquals(2, SERVER.committed("both"));
  }

  @Test
  public void faultsHaveTheirCodesAndLeaveNothing() {
    assertEquals("400 invalid_query_json", query(""));
    assertEquals("400 invalid_query_json", query("{"));
    assertEquals("400 invalid_query_json", query(request("read", adding("lost", "a"))));
    assertEquals("400 invalid_query", query("[".repeat(300) + "]".repeat(300)));
    assertEquals(
        "400 invalid_query",
        query(request("write", adding("lost", "a".repeat(20_000)) + ",{'ValueMap':null}")));
    String unique =
        "{'CreateIndex':{'spec':{'NodeEquality':{'label':'lost','property':'name','unique':true}},'if_not_exists':false}}";
    assertEquals("200 {'r':{'ids':[]}}", query(request("write", unique)));
    assertEquals("400 index_already_exists", query(request("write", unique)));
    assertEquals(
        "409 unique_constraint_violation",
        query(request("write", adding("lost", "a") + "," + adding("lost", "a"))));
    assertEquals(0, SERVER.committed("lost"));
  }

  @Test
  public void theHeadersAreChecked() {
    String read = request("read", "{'N':{'Ids':[]}}");
    String write = request("write", adding("durable", "a") + ",'Count'");
    assertEquals(
        "200 {'r':{'ids':[]}}",
        query(
            read,
            "X-Helix-Warm",
            "true",
            "x-helix-require-writer",
            "1",
            "x-helix-await-durable",
            "0"));
    assertEquals("400 invalid_request_option", query(read, "x-helix-require-writer", "yes"));
    assertEquals("400 invalid_request_option", query(read, "x-helix-await-durable", "true"));
    assertEquals("400 invalid_request_option", query(write, "x-helix-warm", "1"));
    // A temporary graph does not sync its commits, so only a checkpoint puts one on the disk.
    TendrilGraph graph = (TendrilGraph) SERVER.graph;
    assertEquals("200 {'r':{'count':1}}", query(write, "x-helix-await-durable", "true"));
    assertEquals(0, graph.statistics().bufferedRows());
    assertEquals(1, SERVER.committed("durable"));
  }

  @Test
  public void aByteOrderMarkOrAnotherUnicodeEncodingChangesNothing() {
    String body =
        "\uFEFF"
            + request("write", adding("marked", "é") + ",\r\n{'Values':['name']}")
                .replace('\'', '"');
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      HttpRequest request =
          HttpRequest.newBuilder(SERVER.http.server().resolve("/v1/query"))
              .POST(BodyPublishers.ofByteArray(body.getBytes(charset)))
              .build();
      assertEquals(
          "{\"r\":{\"properties\":[{\"name\":\"é\"}]}}",
          SERVER.http.client().sendAsync(request, BodyHandlers.ofString()).join().body());
    }
  }

  @Test
  public void aLanguageIsReachedByNameOverHttpAndFromADriver() throws Exception {
    String steps =
        "[{\"AddN\":{\"label\":\"named\",\"properties\":[[\"n\",{\"Expr\":{\"Param\":\"n\"}}]]}},{\"Values\":[\"n\"]}]";
    String body =
        Http.JSON.valueToTree(Map.of("query", steps, "parameters", Map.of("n", 1))).toString();
    assertEquals(
        "200 {'result':{'result':{'properties':[{'n':1}]}}}",
        send(SERVER.http, "POST /v1/run/json-steps", body));
    assertEquals("404 language_not_found", send(SERVER.http, "POST /v1/run/sql", body));
    assertEquals("400 invalid_query_json", send(SERVER.http, "POST /v1/run/json-steps", "[]"));
    try (GraphTraversalSource g =
        AnonymousTraversalSource.traversal()
            .with(DriverRemoteConnection.using(SERVER.cluster(options -> options), "g"))) {
      Map<String, Object> call =
          Map.of("language", "json-steps", "query", steps, "parameters", Map.of("n", 2));
      assertEquals(
          Map.of("result", Map.of("properties", List.of(Map.of("n", 2L)))),
          g.call("tendril.query", call).next());
    }
    assertEquals(2, SERVER.committed("named"));
    assertEquals(
        400,
        SERVER
            .http
            .gremlin("g.call('tendril.query',[language:'json-steps',query:'[1]'])")
            .status());
  }

  @Test
  public void storedRoutesOutliveARestartAndABadBundle() {
    String found = "200 {'hit':{'properties':[{'at':'1970-01-01T00:00:01.000Z'}]}}";
    serve(
        http -> {
          assertEquals("404 query_not_found", send(http, "POST /v1/query/find", ""));
          assertEquals("200 {'routes':['find','log']}", send(http, "PUT /v1/bundle", BUNDLE));
          assertEquals(
              "200 {}", send(http, "POST /v1/query/log", "{'at':'1970-01-01T02:00:01+02:00'}"));
          assertEquals("400 invalid_query", send(http, "POST /v1/query/find", ""));
          assertEquals(
              "400 invalid_query", send(http, "PUT /v1/bundle", BUNDLE.replace(":5", ":6")));
          assertEquals(
              "400 invalid_query",
              send(http, "PUT /v1/bundle", BUNDLE.replace("'log':", "'find':")));
          assertEquals(
              "400 invalid_query",
              send(http, "PUT /v1/bundle", BUNDLE.replace("['hit']", "['miss']")));
        });
    serve(
        http -> {
          assertEquals(found, send(http, "POST /v1/query/find", "{'at':1000}"));
          assertEquals(
              "200 {'routes':['seek','log']}",
              send(http, "PUT /v1/bundle", BUNDLE.replace("find", "seek")));
          assertEquals("404 query_not_found", send(http, "POST /v1/query/find", "{'at':1000}"));
          assertEquals(found, send(http, "POST /v1/query/seek", "{'at':1000}"));
        });
  }

  private void serve(Consumer<Http> client) {
    ServerSettings settings = new ServerSettings();
    settings.port = 0;
    try (TendrilServer server =
        TendrilServer.start(TendrilGraph.open(folder.getRoot().toPath()), settings)) {
      client.accept(Http.to(server.port()));
    }
  }
}
