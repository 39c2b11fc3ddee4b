package io.tendrilgraph.transfer.graphson;

import com.fasterxml.jackson.core.JsonGenerator;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.transfer.file.Notes;
import io.tendrilgraph.transfer.file.Source;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Writes GraphSON 3 as TinkerPop does: a line for each vertex, with its edges on both sides. */
public final class GraphsonWriter {
  private final Source source;
  private final GraphsonOutput values;

  /** The label whose edges are being written. */
  private @Nullable String openLabel;

  public GraphsonWriter(Source source, ValueCodec codec, Notes notes) {
    this.source = source;
    this.values = new GraphsonOutput(codec, notes);
  }

  public void write(Writer out) throws IOException {
    JsonGenerator json = GraphsonOutput.generator(out);
    source.vertices(
        vertex -> {
          json.writeStartObject();
          values.writeField(json, "id", vertex.id());
          values.writeField(json, "label", vertex.label());
          writeEdges(json, vertex, Direction.IN);
          writeEdges(json, vertex, Direction.OUT);
          writeVertexProperties(json, vertex);
          json.writeEndObject();
          json.writeRaw('\n');
        });
    json.close();
  }

  private void writeEdges(JsonGenerator json, Vertex vertex, Direction side) throws IOException {
    boolean outgoing = side == Direction.OUT;
    openLabel = null;
    source.edges(
        vertex,
        side,
        edge -> {
          if (!edge.label().equals(openLabel)) {
            if (openLabel == null) {
              json.writeObjectFieldStart(outgoing ? "outE" : "inE");
            } else {
              json.writeEndArray();
            }
            openLabel = edge.label();
            json.writeArrayFieldStart(openLabel);
          }
          json.writeStartObject();
          values.writeField(json, "id", edge.id());
          values.writeField(
              json,
              outgoing ? "inV" : "outV",
              (outgoing ? edge.inVertex() : edge.outVertex()).id());
          writeProperties(json, edge);
          json.writeEndObject();
        });
    if (openLabel != null) {
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private void writeVertexProperties(JsonGenerator json, Vertex vertex) throws IOException {
    Map<String, List<Property<Object>>> byKey = Source.properties(vertex);
    if (byKey.isEmpty()) {
      return;
    }
    json.writeObjectFieldStart("properties");
    for (Map.Entry<String, List<Property<Object>>> key : byKey.entrySet()) {
      json.writeArrayFieldStart(key.getKey());
      for (Property<Object> property : key.getValue()) {
        json.writeStartObject();
        values.writeField(json, "id", ((Element) property).id());
        values.writeField(json, "value", property.value());
        writeProperties(json, (Element) property);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void writeProperties(JsonGenerator json, Element element) throws IOException {
    Iterator<? extends Property<Object>> properties = element.properties();
    if (properties.hasNext()) {
      json.writeObjectFieldStart("properties");
      while (properties.hasNext()) {
        Property<Object> property = properties.next();
        values.writeField(json, property.key(), property.value());
      }
      json.writeEndObject();
    }
  }
}
