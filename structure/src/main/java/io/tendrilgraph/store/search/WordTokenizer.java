package io.tendrilgraph.store.search;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Reads the words of some text one by one: runs of letters and digits, in lower case. */
final class WordTokenizer {
  static final String FIELD = "words";

  /** A longer word is cut to this length. */
  private static final int MAX_CHARS = 255;

  private final List<String> texts = new ArrayList<>(1);
  private final StringBuilder word = new StringBuilder();
  private int textIndex;
  private int offset;

  /** The words of those values that are strings, or collections or arrays of them. */
  WordTokenizer(List<?> values) {
    for (Object value : values) {
      Collection<?> items =
          value instanceof Collection<?> many
              ? many
              : value instanceof Object[] array
                  ? Arrays.asList(array)
                  : Collections.singleton(value);
      for (Object item : items) {
        if (item instanceof String text) {
          texts.add(text);
        }
      }
    }
  }

  /** The length of all the text. */
  long chars() {
    long chars = 0;
    for (String text : texts) {
      chars += text.length();
    }
    return chars;
  }

  /** The next word, or null after the last. */
  @Nullable String next() {
    word.setLength(0);
    while (word.isEmpty() && textIndex < texts.size()) {
      String text = texts.get(textIndex);
      if (offset == text.length()) {
        textIndex++;
        offset = 0;
      } else {
        readWord(text);
      }
    }
    return word.isEmpty() ? null : word.toString();
  }

  /** Reads up to and including the next character that is not part of a word. */
  private void readWord(String text) {
    while (offset < text.length()) {
      int point = text.codePointAt(offset);
      offset += Character.charCount(point);
      if (!Character.isLetterOrDigit(point)) {
        return;
      }
      if (word.length() < MAX_CHARS) {
        // By way of upper case, so that the two small sigmas are one letter.
        word.appendCodePoint(Character.toLowerCase(Character.toUpperCase(point)));
      }
    }
  }

  static BytesRef term(byte[] tenant, String word) {
    byte[] letters = word.getBytes(StandardCharsets.UTF_8);
    byte[] term = Arrays.copyOf(tenant, tenant.length + letters.length);
    System.arraycopy(letters, 0, term, tenant.length, letters.length);
    return new BytesRef(term);
  }
}
