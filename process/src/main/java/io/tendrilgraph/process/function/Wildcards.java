package io.tendrilgraph.process.function;

import io.tendrilgraph.process.error.Interruption;

/**
 * The patterns of SQL's LIKE, in which {@code %} is any text, {@code _} any character, and a
 * backslash takes the meaning from either or from itself.
 */
public final class Wildcards {
  private Wildcards() {}

  /** Only ever goes back to the last {@code %}, so it takes quadratic time at worst. */
  public static boolean matches(String text, String pattern) {
    int at = 0;
    int next = 0;
    int afterWildcard = -1;
    int wildcardEnd = 0;
    while (at < text.length()) {
      int point = text.codePointAt(at);
      if (pattern.startsWith("%", next)) {
        afterWildcard = ++next;
        wildcardEnd = at;
        continue;
      }
      int width = widthIfMatched(pattern, next, point);
      if (width > 0) {
        next += width;
        at += Character.charCount(point);
      } else if (afterWildcard < 0) {
        return false;
      } else {
        Interruption.poll();
        wildcardEnd = text.offsetByCodePoints(wildcardEnd, 1);
        at = wildcardEnd;
        next = afterWildcard;
      }
    }
    while (pattern.startsWith("%", next)) {
      next++;
    }
    return next == pattern.length();
  }

  /** How many chars of the pattern, from {@code next} on, match the code point; 0 if none. */
  private static int widthIfMatched(String pattern, int next, int point) {
    if (next == pattern.length()) {
      return 0;
    }
    int wanted = pattern.codePointAt(next);
    if (wanted == '\\'
        && next + 1 < pattern.length()
        && "%_\\".indexOf(pattern.charAt(next + 1)) >= 0) {
      return pattern.charAt(next + 1) == point ? 2 : 0;
    }
    return wanted == '_' || wanted == point ? Character.charCount(wanted) : 0;
  }
}
