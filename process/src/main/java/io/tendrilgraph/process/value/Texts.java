package io.tendrilgraph.process.value;

/** Comparisons of a string with text that may not be one. */
final class Texts {
  private Texts() {}

  static boolean areEqual(String known, CharSequence text) {
    return text instanceof String string
        ? known.equals(string)
        : known.length() == text.length() && occursAt(known, text, 0);
  }

  /** The text must be long enough. */
  static boolean occursAt(String part, CharSequence text, int start) {
    // From the end, where keys and codes that share a prefix differ.
    int last = part.length() - 1;
    while (last >= 0 && text.charAt(start + last) == part.charAt(last)) {
      last--;
    }
    return last < 0;
  }

  /** What {@link String#hashCode} gives for the same characters. */
  static int hash(CharSequence text) {
    if (text instanceof String string) {
      return string.hashCode();
    }
    int hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = 31 * hash + text.charAt(i);
    }
    return hash;
  }
}
