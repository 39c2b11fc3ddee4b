package io.tendrilgraph.store.search;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;

/** The words of some text, counted: runs of letters and digits, in lower case. */
final class Words {
  static final String FIELD = "words";

  /** A longer word counts by its beginning. */
  private static final int MAX_CHARS = 255;

  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private int length;

  /** The words of those values that are strings, or collections or arrays of them. */
  Words(List<?> values) {
    for (Object value : values) {
      Collection<?> items =
          value instanceof Collection<?> many
              ? many
              : value instanceof Object[] array
                  ? Arrays.asList(array)
                  : Collections.singleton(value);
      for (Object item : items) {
        if (item instanceof String text) {
          split(text);
        }
      }
    }
  }

  private void split(String text) {
    StringBuilder word = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      if (!Character.isLetterOrDigit(point)) {
        finish(word);
      } else if (word.length() < MAX_CHARS) {
        // By way of upper case, so that the two small sigmas are one letter.
        word.appendCodePoint(Character.toLowerCase(Character.toUpperCase(point)));
      }
    }
    finish(word);
  }

  private void finish(StringBuilder word) {
    if (!word.isEmpty()) {
      counts.merge(word.toString(), 1, Integer::sum);
      length++;
      word.setLength(0);
    }
  }

  Map<String, Integer> counts() {
    return counts;
  }

  int length() {
    return length;
  }

  static BytesRef term(byte[] tenant, String word) {
    byte[] letters = word.getBytes(StandardCharsets.UTF_8);
    byte[] term = Arrays.copyOf(tenant, tenant.length + letters.length);
    System.arraycopy(letters, 0, term, tenant.length, letters.length);
    return new BytesRef(term);
  }
}
