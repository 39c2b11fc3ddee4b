package io.tendrilgraph.suite.server;

import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.out;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.driver.Client;
import org.apache.tinkerpop.gremlin.driver.exception.ResponseException;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalMetrics;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.message.ResponseStatusCode;
import org.apache.tinkerpop.gremlin.util.ser.Serializers;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** Reads the air-routes sample through the Java driver, on a server with default settings. */
public class DriverTest {
  @ClassRule public static final RunningServer SERVER = RunningServer.with(settings -> {});

  private static Doors doors;
  private static Client client;
  private static List<GraphTraversalSource> everySerializer;

  @BeforeClass
  public static void load() {
    SERVER.loadSample();
    doors = new Doors(SERVER);
    client = SERVER.cluster(options -> options).connect();
    everySerializer =
        List.of(
            Doors.remote(client), using(Serializers.GRAPHSON_V3), using(Serializers.GRAPHSON_V2));
  }

  private static GraphTraversalSource using(Serializers serializer) {
    return Doors.remote(SERVER.cluster(options -> options.serializer(serializer)).connect());
  }

  @Test
  public void equalValuesKeepTheirPlacesInASortedAnswer() {
    doors.assertTraversalGives(
        "[US,UK,US]",
        g ->
            g.V()
                .has("airport", "code", P.within("AUS", "LHR", "SFO"))
                .order()
                .by("code")
                .values("country"));
  }

  @Test
  public void countsTheAirportsWithinReachByBytecodeAndByText() {
    Map.of(2, "[1044]", 3, "[2781]")
        .forEach(
            (hops, count) -> {
              doors.assertTraversalGives(
                  count,
                  g ->
                      g.V()
                          .has("airport", "code", "AUS")
                          .repeat(out("route"))
                          .times(hops)
                          .dedup()
                          .count());
              doors.assertScriptGives(
                  count,
                  "g.V().has('airport','code','AUS').repeat(out('route')).times(%d).dedup().count()"
                      .formatted(hops));
            });
  }

  @Test
  public void theLoopRunsInNativeStepsByBytecodeAndByText() {
    for (GraphTraversalSource g : everySerializer) {
      TraversalMetrics profile =
          g.V()
              .has("airport", "code", "AUS")
              .repeat(out("route"))
              .times(3)
              .dedup()
              .count()
              .profile()
              .next();
      assertTrue(profile.toString(), profile.getMetrics(0).getName().contains("Native"));
    }
    String text =
        "g.V().has('airport','code','AUS').repeat(out('route')).times(3).dedup().count().profile()";
    TraversalMetrics profile = client.submit(text).one().get(TraversalMetrics.class);
    assertTrue(profile.toString(), profile.getMetrics(0).getName().contains("Native"));
    assertTrue(SERVER.http.gremlin(text).data().contains("Native"));
    assertTrue(SERVER.http.gremlin(text.replace("profile", "explain")).data().contains("Native"));
  }

  @Test
  public void theSampleIsWholeAndKeepsItsIds() {
    doors.assertScriptGives("[3749]", "g.V().count()");
    doors.assertScriptGives("[57645]", "g.E().count()");
    doors.assertScriptGives("[code]", "g.call('tendril.index.list').select('property')");
    doors.assertScriptGives("[AUS]", "g.V(3).values('code')");
    doors.assertScriptGives("[ATL,AUS]", "g.E(3749).bothV().values('code')");
  }

  @Test
  public void elementsAndPathsArriveWithTheirProperties() {
    for (GraphTraversalSource g : everySerializer) {
      Path path = g.V(1).as("from").outE("route").hasId(3749).inV().path().next();
      assertEquals("ATL", path.<Vertex>get("from").value("code"));
      assertEquals(809, path.<Edge>get(1).<Number>value("dist").intValue());
      assertEquals("Austin", path.<Vertex>get(2).value("city"));
      assertEquals("airport", g.V(3).next().label());
      assertEquals("AUS", g.V(3).properties("code").next().value());
    }
  }

  @Test
  public void anElementFromTheServerCanBeSentBack() {
    for (GraphTraversalSource g : everySerializer) {
      assertEquals("AUS", g.V(g.V(3).next()).values("code").next());
    }
  }

  @Test
  public void aSubgraphArrivesAsAGraph() {
    Graph subgraph = (Graph) Doors.remote(client).E(3749).subgraph("s").cap("s").next();
    assertEquals(List.of("ATL", "AUS"), subgraph.traversal().E().bothV().values("code").toList());
    String json = SERVER.http.gremlin("g.E(3749).subgraph('s').cap('s')").data();
    assertTrue(json, json.contains("Austin"));
  }

  @Test
  public void propertiesAreLeftOutOnRequest() {
    Vertex bare = Doors.remote(client).with("materializeProperties", "tokens").V(3).next();
    assertFalse(bare.properties().hasNext());
    String json = SERVER.http.gremlin("g.with('materializeProperties','tokens').V(3)").data();
    assertTrue(json, json.contains("airport") && !json.contains("Austin"));
  }

  @Test
  public void aLongAnswerArrivesWholeAndInOrder() {
    List<Object> codes = SERVER.graph.traversal().V().values("code").order().dedup().toList();
    SERVER.graph.tx().rollback();
    String expected = codes.toString().replace(", ", ",");
    doors.assertScriptGives(expected, "g.V().values('code').order().dedup()");
    doors.assertTraversalGives(expected, g -> g.V().values("code").order().dedup());
    assertEquals(57_645, Doors.remote(client).E().toList().size());
  }

  @Test
  public void anEmptyAnswerAndANullAreToldApart() {
    doors.assertScriptGives("[]", "g.V().hasLabel('none')");
    doors.assertScriptGives("[]", "g.V().hasLabel('none').tryNext()");
    doors.assertScriptGives("[1]", "g.inject(1).tryNext()");
    doors.assertScriptGives("[null]", "g.inject(null)");
    doors.assertTraversalGives("[]", g -> g.V().hasLabel("none"));
  }

  @Test
  public void aScriptTakesAnyNumberOfParametersEachTimeItIsSent() {
    Map<String, Object> parameters = new HashMap<>();
    for (int i = 0; i < 50; i++) {
      parameters.put("unused" + i, i);
    }
    Map.of("AUS", "Austin", "LHR", "London")
        .forEach(
            (code, city) -> {
              parameters.put("wanted", code);
              String script = "g.V().has('code', wanted).values('city')";
              assertEquals(city, client.submit(script, parameters).one().getString());
            });
  }

  @Test
  public void aMistakeIsExplained() {
    doors.assertScriptFails("line 2, column 4", "g.V()\n  .outt()");
    doors.assertScriptFails("No variable found for missing", "g.V(missing)");
    doors.assertTraversalFails("cannot be cast", g -> g.inject(1).out());
    Doors.assertFails(
        "a reserved name",
        "'from' is a word of Gremlin",
        () -> client.submit("g.V().has('code', from)", Map.of("from", "AUS")).all().join());
    Doors.assertFails(
        "alias", "no traversal source 'h'", () -> client.alias("h").submit("g.V()").all().join());
  }

  @Test
  public void aFailStepHasItsOwnStatus() {
    ResponseException failure =
        (ResponseException)
            Doors.assertFails(
                "fail()", "stop", () -> Doors.remote(client).V(3).fail("stop").next());
    assertEquals(ResponseStatusCode.SERVER_ERROR_FAIL_STEP, failure.getResponseStatusCode());
  }
}
