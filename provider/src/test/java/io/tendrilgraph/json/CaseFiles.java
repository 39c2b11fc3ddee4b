package io.tendrilgraph.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.language.Cases;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** The files of requests with their right answers, and the graphs that they run on. */
final class CaseFiles {

  static final List<String> NAMES = List.of("steps", "tree", "indexes");

  private CaseFiles() {}

  static JsonNode read(String name) {
    return Cases.read(CaseFiles.class, name);
  }

  /** JSON written with single quotes, which need no escaping in Java. */
  static String json(String quoted) {
    return quoted.replace('\'', '"');
  }

  /** Replaces all that the graph holds with a graph of the file {@code steps}. */
  static void load(Graph graph, String name) {
    Cases.load(graph, read("steps").path("graphs").path(name));
  }
}
