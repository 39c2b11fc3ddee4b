package io.tendrilgraph.transfer.graphson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.tendrilgraph.transfer.file.InputFile;
import io.tendrilgraph.transfer.file.Target;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One reading of a GraphSON file. */
final class GraphsonParser {
  private static final Set<String> WRAPPERS =
      Set.of("tinker:graph", "g:Vertex", "g:Edge", "g:List");
  private static final Set<String> FIELDS =
      Set.of("id", "label", "properties", "inV", "outV", "inVLabel", "outVLabel", "type");

  /** An edge as one of its vertices lists it. */
  private record Listed(boolean outgoing, String label, Map<?, ?> fields, long line) {}

  private final InputFile file;
  private final JsonParser json;
  private final Target target;
  private final GraphsonValues values;

  /** The incoming edges that were left out for want of an id, less the outgoing ones like them. */
  private long unmatched;

  GraphsonParser(InputFile file, JsonParser json, Target target) {
    this.file = file;
    this.json = json;
    this.target = target;
    this.values = new GraphsonValues(target.codec());
  }

  void readAll() throws IOException {
    while (json.nextToken() != null) {
      readElements();
    }
    if (unmatched > 0) {
      throw file.error(
          "edges are listed only under 'inE', and cannot be told apart without their ids");
    }
  }

  /** Reads an element, or an array or object that holds some. */
  private void readElements() throws IOException {
    long line = markLine();
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        readElements();
      }
      return;
    }
    require(JsonToken.START_OBJECT, "a vertex or an edge must be an object");
    Map<String, @Nullable Object> fields = new HashMap<>();
    List<Listed> early = new ArrayList<>();
    boolean holder = false;
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      switch (name) {
        case "vertices", "edges", "@value" -> {
          holder = true;
          readElements();
        }
        case "outE", "inE" -> readListed(name.equals("outE"), values.of(fields.get("id")), early);
        default -> readField(name, fields);
      }
    }
    if (!holder) {
      target.at(line);
      addElement(fields);
      early.forEach(edge -> addListed(edge, values.of(fields.get("id"))));
    }
  }

  private void readField(String name, Map<String, @Nullable Object> fields) throws IOException {
    markLine();
    if (name.equals("@class") || name.equals("_id") || name.equals("mode")) {
      throw new IllegalArgumentException(
          "this is GraphSON 1 with Java's types, or TinkerPop 2's; save it as GraphSON 2 or 3");
    }
    if (FIELDS.contains(name)) {
      fields.put(name, JsonTree.read(json));
    } else if (!name.equals("@type") || !WRAPPERS.contains(json.getText())) {
      throw new IllegalArgumentException(
          "this is not a graph in GraphSON, where a vertex or an edge has no "
              + TransferException.quote(name.equals("@type") ? json.getText() : name));
    }
  }

  /** Reads a vertex's edges of one side. Those that come before its id are put in {@code early}. */
  private void readListed(boolean outgoing, @Nullable Object vertex, List<Listed> early)
      throws IOException {
    require(JsonToken.START_OBJECT, "a vertex's edges must be an object");
    for (String label = json.nextFieldName(); label != null; label = json.nextFieldName()) {
      json.nextToken();
      require(JsonToken.START_ARRAY, "the edges of a label must be an array");
      while (json.nextToken() != JsonToken.END_ARRAY) {
        long line = markLine();
        Listed edge =
            new Listed(outgoing, label, JsonTree.object(JsonTree.read(json), "an edge"), line);
        if (vertex == null) {
          early.add(edge);
        } else {
          addListed(edge, vertex);
        }
      }
    }
  }

  private void addListed(Listed edge, @Nullable Object vertex) {
    target.at(edge.line);
    addProperties(edge.fields);
    Object id = values.of(edge.fields.get("id"));
    if (edge.outgoing) {
      target.edge(id, edge.label, vertex, values.of(edge.fields.get("inV")));
      unmatched -= id == null || file.options().newEdgeIds() ? 1 : 0;
    } else if (!target.incomingEdge(id, edge.label, values.of(edge.fields.get("outV")), vertex)) {
      unmatched++;
    }
  }

  private void addElement(Map<?, ?> fields) {
    Object id = values.of(fields.get("id"));
    String label =
        fields.get("label") == null ? null : JsonTree.string(fields.get("label"), "a label");
    if (fields.containsKey("inV") || fields.containsKey("outV")) {
      addProperties(fields);
      target.edge(id, label, values.of(fields.get("outV")), values.of(fields.get("inV")));
      return;
    }
    propertiesOf(fields)
        .forEach(
            (key, properties) -> {
              for (Object each :
                  JsonTree.array(
                      properties, "the vertex property " + TransferException.quote(key))) {
                Map<?, ?> property =
                    JsonTree.object(unwrap(each, "g:VertexProperty"), "a vertex property");
                if (!property.containsKey("value")) {
                  throw new IllegalArgumentException(
                      "the vertex property " + TransferException.quote(key) + " has no 'value'");
                }
                addProperties(property);
                target.vertexProperty(
                    values.of(property.get("id")),
                    key.toString(),
                    values.of(property.get("value")));
              }
            });
    target.vertex(id, label);
  }

  private void addProperties(Map<?, ?> fields) {
    propertiesOf(fields)
        .forEach(
            (key, tree) -> {
              boolean wrapped =
                  tree instanceof Map<?, ?> typed
                      && Objects.equals(typed.get("@type"), "g:Property");
              Object value =
                  wrapped
                      ? JsonTree.object(unwrap(tree, "g:Property"), "a property").get("value")
                      : tree;
              target.property(key.toString(), values.of(value));
            });
  }

  private static Map<?, ?> propertiesOf(Map<?, ?> fields) {
    Object properties = fields.get("properties");
    return properties == null ? Map.of() : JsonTree.object(properties, "'properties'");
  }

  private static @Nullable Object unwrap(@Nullable Object tree, String type) {
    return tree instanceof Map<?, ?> typed && type.equals(typed.get("@type"))
        ? typed.get("@value")
        : tree;
  }

  private long markLine() {
    target.at(json.currentTokenLocation().getLineNr());
    return target.place();
  }

  private void require(JsonToken token, String complaint) {
    if (json.currentToken() != token) {
      markLine();
      throw new IllegalArgumentException(complaint);
    }
  }
}
