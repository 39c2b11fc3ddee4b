package io.tendrilgraph.process.language;

import io.tendrilgraph.process.value.PlainValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a query gives.
 *
 * @param result a {@linkplain PlainValues plain value}
 * @param warnings null in a language that has none
 */
public record Answer(@Nullable Object result, @Nullable List<String> warnings) {
  /** The body of an HTTP response. */
  public Map<String, @Nullable Object> body() {
    Map<String, @Nullable Object> body = new LinkedHashMap<>();
    body.put("result", result);
    if (warnings != null) {
      body.put("warnings", warnings.stream().map(text -> Map.of("message", text)).toList());
    }
    return body;
  }
}
