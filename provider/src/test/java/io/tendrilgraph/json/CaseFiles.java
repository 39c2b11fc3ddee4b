package io.tendrilgraph.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tendrilgraph.process.language.PlainValues;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** The files of requests with their right answers, and the graphs that they run on. */
final class CaseFiles {
  static final ObjectMapper JSON = new ObjectMapper();
  static final List<String> NAMES = List.of("steps", "tree", "indexes");

  private CaseFiles() {}

  static JsonNode read(String name) {
    try (InputStream in = CaseFiles.class.getResourceAsStream(name + ".json")) {
      return JSON.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** JSON written with single quotes, which need no escaping in Java. */
  static String json(String quoted) {
    return quoted.replace('\'', '"');
  }

  /** Replaces all that the graph holds with a graph of the file {@code steps}. */
  static void load(Graph graph, String name) {
    load(graph, read("steps").path("graphs").path(name));
  }

  static void load(Graph graph, JsonNode data) {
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
  static boolean matches(JsonNode want, JsonNode got, String order) {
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
