package io.tendrilgraph.store.codec;

import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers and UUIDs that strings spell. */
public final class SpelledIds {
  private static final int MAX_DIGITS = 19;
  private static final int UUID_LENGTH = 36;
  private static final Pattern UNIQUE_ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private SpelledIds() {}

  /** The Long that prints as {@code text}, the UUID that does so in either case, or null. */
  public static @Nullable Object parse(String text) {
    if (text.length() == UUID_LENGTH) {
      return UNIQUE_ID.matcher(text).matches() ? UUID.fromString(text) : null;
    }
    return whole(text);
  }

  /** The Long that prints as {@code text}, or null. */
  public static @Nullable Long whole(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    int digits = text.length() - first;
    if (digits == 0 || digits > MAX_DIGITS || (text.charAt(first) == '0' && text.length() > 1)) {
      return null;
    }
    long magnitude = 0;
    for (int i = first; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return null;
      }
      magnitude = 10 * magnitude + digit;
    }
    // Nineteen digits fit 64 bits, so only the sign can go wrong.
    long value = first == 0 ? magnitude : -magnitude;
    return (value < 0) == (first == 1) ? value : null;
  }
}
