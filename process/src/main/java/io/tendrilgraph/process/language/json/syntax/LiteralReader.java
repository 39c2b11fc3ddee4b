package io.tendrilgraph.process.language.json.syntax;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads tagged values, and references to elements. */
final class LiteralReader {
  /** Stands for null in the table. */
  private static final Object NULL = new Object();

  private static final VariantTable<Object> VALUES =
      new VariantTable<Object>("value type")
          .unit("Null", NULL)
          .add("Bool", JsonCursor::flag)
          .add("I64", JsonCursor::whole)
          .add("F64", JsonCursor::number)
          .add("F32", LiteralReader::single)
          .add("String", JsonCursor::text)
          .add("DateTime", node -> Instant.ofEpochMilli(node.whole()).atOffset(ZoneOffset.UTC))
          .add("Bytes", LiteralReader::bytes)
          .add("I64Array", node -> node.list(JsonCursor::whole))
          .add("F64Array", node -> node.list(JsonCursor::number))
          .add("F32Array", node -> node.list(LiteralReader::single))
          .add("StringArray", node -> node.list(JsonCursor::text))
          .add("Array", node -> node.list(LiteralReader::value))
          .add("Object", node -> node.map(LiteralReader::value));

  private static final VariantTable<Reference> REFERENCES =
      new VariantTable<Reference>("reference")
          .unit("All", Reference.All.INSTANCE)
          .add("Ids", node -> new Reference.Ids(node.list(LiteralReader::id)))
          .add("Var", node -> new Reference.InVariable(node.variable()))
          .add("Param", node -> new Reference.InParameter(node.text(), node.place()));

  private LiteralReader() {}

  static @Nullable Object value(JsonCursor node) {
    Object value = VALUES.read(node);
    return value == NULL ? null : value;
  }

  static Reference nodes(JsonCursor node) {
    return REFERENCES.read(node);
  }

  static Reference edges(JsonCursor node) {
    Reference reference = REFERENCES.read(node);
    if (reference == Reference.All.INSTANCE && !node.isTree()) {
      throw node.expected("Ids, Var or Param");
    }
    return reference;
  }

  private static Object id(JsonCursor node) {
    if (node.json().isTextual()) {
      return node.text();
    }
    if (!node.json().isIntegralNumber()) {
      throw node.expected("an id (a whole number or a string)");
    }
    // An unsigned id that no long can hold is the id of nothing, unless a string spells it.
    return node.json().canConvertToLong() ? (Object) node.whole() : node.json().asText();
  }

  private static float single(JsonCursor node) {
    float number = (float) node.number();
    if (Float.isInfinite(number)) {
      throw node.expected("a number that fits 32 bits");
    }
    return number;
  }

  private static ByteBuffer bytes(JsonCursor node) {
    List<JsonCursor> items = node.list(item -> item);
    byte[] bytes = new byte[items.size()];
    for (int i = 0; i < bytes.length; i++) {
      long octet = items.get(i).count();
      if (octet > 0xFF) {
        throw items.get(i).expected("a byte, from 0 to 255");
      }
      bytes[i] = (byte) octet;
    }
    return ByteBuffer.wrap(bytes);
  }
}
