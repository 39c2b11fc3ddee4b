package io.tendrilgraph.process.value;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one place where a client's JSON is parsed. */
public final class JsonText {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Advice on Jackson's own switches, which a client cannot follow. */
  private static final Pattern JACKSON_JARGON =
      Pattern.compile(": enable `.*| \\(not recognized as one since.*");

  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final Map<Nesting, JsonFactory> FACTORIES = new ConcurrentHashMap<>();

  private JsonText() {}

  /** Parses text. Text that is blank gives a missing node. */
  public static JsonNode parse(String text, Nesting nesting) {
    String bare = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    return parse(factory -> factory.createParser(bare), nesting);
  }

  /** Parses UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  public static JsonNode parse(byte[] bytes, Nesting nesting) {
    return parse(factory -> factory.createParser(bytes), nesting);
  }

  private static JsonNode parse(Source source, Nesting nesting) {
    try (JsonParser parser = source.open(FACTORIES.computeIfAbsent(nesting, JsonText::factory))) {
      try {
        JsonNode json = MAPPER.readTree(parser);
        if (parser.nextToken() != null) {
          throw notJson("more follows the first value", parser.currentTokenLocation());
        }
        return json == null ? MissingNode.getInstance() : json;
      } catch (StreamConstraintsException e) {
        throw parser.getParsingContext().getNestingDepth() > nesting.limit()
            ? nesting.exceededBy("The JSON")
            : notJson(e.getOriginalMessage(), parser.currentLocation());
      } catch (JsonProcessingException e) {
        String reason = JACKSON_JARGON.matcher(e.getOriginalMessage()).replaceAll("");
        throw notJson(reason, parser.currentLocation());
      }
    } catch (IOException e) {
      throw new QueryException(
          ErrorCode.INVALID_QUERY_JSON, "The text is not Unicode: " + e.getMessage(), e);
    }
  }

  /** The JSON of a {@linkplain PlainValues plain value}. */
  public static String write(@Nullable Object plain) {
    try {
      return MAPPER.writeValueAsString(plain);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonFactory factory(Nesting nesting) {
    return JsonFactory.builder()
        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        .streamReadConstraints(
            StreamReadConstraints.builder().maxNestingDepth(nesting.limit()).build())
        .build();
  }

  private static QueryException notJson(String reason, JsonLocation at) {
    return new QueryException(
        ErrorCode.INVALID_QUERY_JSON,
        "Not JSON, at line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + reason);
  }

  private interface Source {
    JsonParser open(JsonFactory factory) throws IOException;
  }
}
