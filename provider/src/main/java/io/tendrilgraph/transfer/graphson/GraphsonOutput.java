package io.tendrilgraph.transfer.graphson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.transfer.file.Notes;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.jspecify.annotations.Nullable;

/** Writes values in GraphSON 3, with types of Tendril's own for those that it has none for. */
public final class GraphsonOutput {
  private final ValueCodec codec;
  private final Notes notes;

  public GraphsonOutput(ValueCodec codec, Notes notes) {
    this.codec = codec;
    this.notes = notes;
  }

  /** Whether a text has half of a pair of UTF-16 units, which UTF-8 cannot hold. */
  public static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
        return true;
      }
      i += Character.charCount(point);
    }
    return false;
  }

  static JsonGenerator generator(Writer out) throws IOException {
    return JsonTree.JSON.createGenerator(out).setCharacterEscapes(new SurrogateEscapes());
  }

  public String toText(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = generator(text)) {
      write(json, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  void writeField(JsonGenerator json, String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    write(json, value);
  }

  private void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else {
      json.writeStartObject();
      ScalarType<?> scalar = ScalarType.of(value);
      if (scalar == null) {
        writeComposite(json, value);
      } else {
        writeScalar(json, scalar, scalar.write(value));
      }
      json.writeEndObject();
    }
  }

  private void writeScalar(JsonGenerator json, ScalarType<?> type, String text) throws IOException {
    begin(json, type.name());
    // NaN and the infinities are strings.
    if (type.numeric() && Character.isDigit(text.charAt(text.length() - 1))) {
      json.writeNumber(text);
    } else {
      json.writeString(text);
    }
  }

  private void writeComposite(JsonGenerator json, Object value) throws IOException {
    if (value instanceof List<?> || value instanceof Set<?>) {
      begin(json, value instanceof Set<?> ? "g:Set" : "g:List");
      writeAll(json, (Collection<?>) value);
    } else if (value instanceof Map<?, ?> map) {
      begin(json, "g:Map");
      writeAll(
          json,
          map.entrySet().stream()
              .flatMap(entry -> Stream.<Object>of(entry.getKey(), entry.getValue()))
              .toList());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      begin(json, "tendril:Entry");
      writeAll(json, Arrays.asList(entry.getKey(), entry.getValue()));
    } else if (value.getClass().isArray()) {
      begin(json, "tendril:Array");
      json.writeStartObject();
      json.writeStringField("of", value.getClass().getComponentType().getSimpleName());
      json.writeFieldName("items");
      writeAll(
          json,
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList());
      json.writeEndObject();
    } else if (value instanceof Vertex || value instanceof Edge) {
      writeReference(json, (Element) value);
    } else if (value instanceof VertexProperty<?> property) {
      begin(json, "g:VertexProperty");
      json.writeStartObject();
      writeField(json, "id", property.id());
      writeField(json, "label", property.key());
      writeField(json, "value", property.value());
      writeField(json, "vertex", property.element().id());
      writeField(json, "vertexLabel", property.element().label());
      json.writeEndObject();
    } else {
      begin(json, "tendril:Serialized");
      json.writeString(Base64.getEncoder().encodeToString(codec.serialize(value)));
    }
  }

  private void writeReference(JsonGenerator json, Element element) throws IOException {
    begin(json, element instanceof Edge ? "g:Edge" : "g:Vertex");
    json.writeStartObject();
    writeField(json, "id", element.id());
    writeField(json, "label", element.label());
    if (element instanceof Edge edge) {
      writeField(json, "inVLabel", edge.inVertex().label());
      writeField(json, "outVLabel", edge.outVertex().label());
      writeField(json, "inV", edge.inVertex().id());
      writeField(json, "outV", edge.outVertex().id());
    }
    json.writeEndObject();
  }

  private void writeAll(JsonGenerator json, Collection<?> items) throws IOException {
    json.writeStartArray();
    for (Object item : items) {
      write(json, item);
    }
    json.writeEndArray();
  }

  private void begin(JsonGenerator json, String type) throws IOException {
    if (type.startsWith("tendril:")) {
      notes.add(
          "GraphSON has no type for some values, so they are written as "
              + type
              + ", which only Tendril reads");
    }
    json.writeStringField("@type", type);
    json.writeFieldName("@value");
  }

  /** Escapes every surrogate, so that a lone one survives. */
  private static final class SurrogateEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    private final int[] ascii = standardAsciiEscapesForJSON();

    @Override
    public int[] getEscapeCodesForAscii() {
      return ascii;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int unit) {
      return Character.isSurrogate((char) unit)
          ? new SerializedString("\\u" + Integer.toHexString(unit))
          : null;
    }
  }
}
