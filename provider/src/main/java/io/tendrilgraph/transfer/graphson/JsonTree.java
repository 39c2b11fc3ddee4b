package io.tendrilgraph.transfer.graphson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON into maps, lists, strings, booleans, nulls and {@link Digits}. */
final class JsonTree {
  private static final int MAX_DIGITS = 100_000;

  static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(MAX_DIGITS)
                  .build())
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .rootValueSeparator("")
          .build();

  /** A number as it is written, since only its type tells how to round it. */
  record Digits(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private JsonTree() {}

  /** Reads the value that begins at the current token. */
  static @Nullable Object read(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> readObject(json);
      case START_ARRAY -> readArray(json);
      case VALUE_STRING -> json.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Digits(json.getText());
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      default -> null;
    };
  }

  private static Object readObject(JsonParser json) throws IOException {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(4);
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      fields.put(name, read(json));
    }
    return fields;
  }

  private static Object readArray(JsonParser json) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(json));
    }
    return items;
  }

  static Map<?, ?> object(@Nullable Object tree, String what) {
    if (tree instanceof Map<?, ?> fields) {
      return fields;
    }
    throw new IllegalArgumentException(
        what + " must be an object, not " + TransferException.quote(tree));
  }

  static List<?> array(@Nullable Object tree, String what) {
    if (tree instanceof List<?> items) {
      return items;
    }
    throw new IllegalArgumentException(
        what + " must be an array, not " + TransferException.quote(tree));
  }

  static String string(@Nullable Object tree, String what) {
    if (tree instanceof String text) {
      return text;
    }
    throw new IllegalArgumentException(
        what + " must be a string, not " + TransferException.quote(tree));
  }

  /** A syntax error in words, without Jackson's account of the place. */
  static String describe(JsonProcessingException failure) {
    return failure
        .getOriginalMessage()
        .replaceAll("(?s)\\s*\\((start marker|for \\w+ starting) at .*|: enable `.*", "");
  }
}
