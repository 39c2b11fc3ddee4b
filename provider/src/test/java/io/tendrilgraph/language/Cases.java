package io.tendrilgraph.language;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tendrilgraph.Queries;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.process.value.PlainValues;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** Reads and runs files of queries with their right answers. */
public final class Cases {
  public static final ObjectMapper JSON = new ObjectMapper();

  private Cases() {}

  /** One case, with the file that holds its graph. */
  public record Case(JsonNode file, JsonNode example) {
    /** Empties the graph, and loads the case's. */
    public void load(Graph graph) {
      Cases.load(graph, file.path("graphs").path(example.path("graph").asText()));
    }

    /** Runs the setup, the query and those that follow it, and checks each answer. */
    public void check(GraphTraversalSource g) {
      load(g.getGraph());
      Queries queries = Queries.on(g);
      example.path("setup").forEach(query -> queries.run(language(), text(query)));
      check(queries, example);
      example.path("then").forEach(step -> check(queries, step));
    }

    public String language() {
      return file.get("language").asText();
    }

    public String query() {
      return text(example.get("query"));
    }

    public Map<String, ?> parameters() {
      return PlainValues.ofJsonObject(example.path("parameters"));
    }

    private void check(Queries queries, JsonNode step) {
      String query = text(step.get("query"));
      Map<String, ?> parameters = PlainValues.ofJsonObject(step.path("parameters"));
      if (step.has("error")) {
        QueryException fault =
            assertThrows(
                query, QueryException.class, () -> queries.run(language(), query, parameters));
        String said = fault.code().text() + " " + fault.getMessage();
        assertTrue(
            said,
            said.toLowerCase(Locale.ROOT)
                .contains(step.get("error").asText().toLowerCase(Locale.ROOT)));
        return;
      }
      String result = JsonText.write(queries.run(language(), query, parameters));
      assertTrue(
          query + "\nWanted " + step.get("expect") + ", got " + result,
          matches(step.get("expect"), parse(result), step.path("order").asText("any")));
    }

    private static String text(JsonNode query) {
      return query.isTextual() ? query.asText() : query.toString();
    }

    @Override
    public String toString() {
      return example.get("name").asText();
    }
  }

  /** The cases of the resources {@code NAME.json} beside a class. */
  public static List<Case> in(Class<?> beside, String... names) {
    List<Case> cases = new ArrayList<>();
    for (String name : names) {
      JsonNode file = read(beside, name);
      file.get("cases").forEach(example -> cases.add(new Case(file, example)));
    }
    return cases;
  }

  public static JsonNode read(Class<?> beside, String name) {
    try (InputStream in = beside.getResourceAsStream(name + ".json")) {
      return JSON.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void load(Graph graph, JsonNode data) {
    graph.traversal().V().drop().iterate();
    graph.tx().commit();
    data.path("vertices").forEach(vertex -> graph.addVertex(keyValues(vertex)));
    for (JsonNode edge : data.path("edges")) {
      Vertex from = graph.vertices(PlainValues.ofJson(edge.get("from"))).next();
      Vertex to = graph.vertices(PlainValues.ofJson(edge.get("to"))).next();
      Object[] all = keyValues(edge);
      from.addEdge(edge.get("label").asText(), to, Arrays.copyOfRange(all, 2, all.length));
    }
    graph.tx().commit();
  }

  private static Object[] keyValues(JsonNode element) {
    List<Object> all = new ArrayList<>(List.of(T.label, element.get("label").asText()));
    if (element.has("id")) {
      Collections.addAll(all, T.id, PlainValues.ofJson(element.get("id")));
    }
    PlainValues.ofJsonObject(element.path("properties"))
        .forEach((key, value) -> Collections.addAll(all, key, value));
    return all.toArray();
  }

  /**
   * Whether a response is the one wanted.
   *
   * @param order {@code exact}; {@code any}, for arrays as multisets; or {@code top}, for only the
   *     outermost ones
   */
  public static boolean matches(JsonNode want, JsonNode got, String order) {
    if ("<any>".equals(want.textValue())) {
      return !got.isMissingNode();
    }
    if (want.isNumber() && got.isNumber()) {
      return Math.abs(want.doubleValue() - got.doubleValue()) < 1e-6;
    }
    if (want.getNodeType() != got.getNodeType() || want.size() != got.size()) {
      return false;
    }
    if (want.isObject()) {
      return want.properties().stream()
          .allMatch(field -> matches(field.getValue(), got.path(field.getKey()), order));
    }
    if (!want.isArray()) {
      return want.equals(got);
    }
    BitSet taken = new BitSet();
    for (int i = 0; i < want.size(); i++) {
      JsonNode item = want.get(i);
      IntStream candidates =
          order.equals("exact") ? IntStream.of(i) : IntStream.range(0, got.size());
      candidates
          .filter(
              at ->
                  !taken.get(at)
                      && matches(item, got.get(at), order.equals("any") ? order : "exact"))
          .findFirst()
          .ifPresent(taken::set);
    }
    return taken.cardinality() == want.size();
  }
}
