package io.tendrilgraph.json;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.JsonSteps;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.language.QueryException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Runs every case of the case files. */
@RunWith(Parameterized.class)
public class CaseFileTest {
  private static TendrilGraph graph;

  private final JsonNode data;
  private final JsonNode example;

  public CaseFileTest(String name, JsonNode data, JsonNode example) {
    this.data = data;
    this.example = example;
  }

  @Parameterized.Parameters(name = "{0}")
  public static List<Object[]> cases() {
    List<Object[]> cases = new ArrayList<>();
    for (String name : CaseFiles.NAMES) {
      JsonNode file = CaseFiles.read(name);
      for (JsonNode each : file.get("cases")) {
        JsonNode data = file.get("graphs").path(each.path("graph").asText());
        cases.add(new Object[] {name + ": " + each.get("name").asText(), data, each});
      }
    }
    return cases;
  }

  @BeforeClass
  public static void open() {
    graph = TendrilGraph.open();
  }

  @AfterClass
  public static void close() {
    graph.close();
  }

  @Test
  public void givesTheRightAnswer() {
    CaseFiles.load(graph, data);
    JsonSteps json = JsonSteps.on(graph.traversal());
    example.path("setup").forEach(request -> json.run(request.toString()));
    check(json, example);
    example.path("then").forEach(step -> check(json, step));
  }

  private static void check(JsonSteps json, JsonNode step) {
    String request = step.get("query").toString();
    if (step.has("error")) {
      QueryException fault = assertThrows(request, QueryException.class, () -> json.run(request));
      String said = fault.code().text() + " " + fault.getMessage();
      assertTrue(
          said,
          said.toLowerCase(Locale.ROOT)
              .contains(step.get("error").asText().toLowerCase(Locale.ROOT)));
      return;
    }
    String response = json.run(request);
    assertTrue(
        "Wanted " + step.get("expect") + ", got " + response,
        CaseFiles.matches(
            step.get("expect"), CaseFiles.parse(response), step.path("order").asText("any")));
  }
}
