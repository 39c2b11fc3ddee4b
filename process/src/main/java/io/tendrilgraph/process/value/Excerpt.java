package io.tendrilgraph.process.value;

import org.jspecify.annotations.Nullable;

/** Quotes a value in an error's message. */
public final class Excerpt {
  private static final int LONGEST = 60;

  private Excerpt() {}

  public static String of(@Nullable Object value) {
    return shorten(JsonText.write(PlainValues.of(value)));
  }

  public static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
  }
}
