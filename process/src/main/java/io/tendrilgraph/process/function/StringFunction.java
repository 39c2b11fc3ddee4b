package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.TextSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The functions of strings. They count in code points. */
public enum StringFunction implements Builtin {
  LENGTH,
  UPPER,
  LOWER,
  TRIM,
  STARTS_WITH,
  ENDS_WITH,
  CONTAINS,
  /** Takes a string and a separator. An empty separator gives each code point. */
  SPLIT,
  /** Takes a string, a part, and what replaces each occurrence of the part. */
  REPLACE,
  /** Writes any values as text, one after another. */
  CONCAT,
  /** Writes a list's items as text, with a separator between them. */
  JOIN;

  @Override
  public Object apply(Arguments arguments) {
    return switch (this) {
      case LENGTH -> length(arguments.text(0));
      case UPPER -> arguments.text(0).toUpperCase(Locale.ROOT);
      case LOWER -> arguments.text(0).toLowerCase(Locale.ROOT);
      case TRIM -> arguments.text(0).strip();
      case STARTS_WITH -> arguments.text(0).startsWith(arguments.text(1));
      case ENDS_WITH -> arguments.text(0).endsWith(arguments.text(1));
      case CONTAINS -> TextSearch.contains(arguments.text(0), arguments.text(1));
      case SPLIT -> split(arguments, arguments.text(0), arguments.text(1));
      case REPLACE -> replace(arguments, arguments.text(0), arguments.text(1), arguments.text(2));
      case CONCAT -> join(arguments, arguments.from(0), "");
      case JOIN -> join(arguments, arguments.list(0), arguments.text(1));
    };
  }

  /** Fails unless the query has room for a string of this length. */
  static void requireRoom(Arguments arguments, long length) {
    // A string that Java cannot hold is over any budget.
    arguments
        .context()
        .requireRoom(
            length > Integer.MAX_VALUE / 2 ? HeapSize.TOO_LARGE : length * Character.BYTES);
  }

  private static long length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static List<String> split(Arguments arguments, String text, String separator) {
    arguments.context().requireRoom(HeapSize.of("") * occurrences(text, separator));
    if (separator.isEmpty()) {
      return text.codePoints().mapToObj(Character::toString).toList();
    }
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = TextSearch.indexOf(text, separator, 0);
        end >= 0;
        end = TextSearch.indexOf(text, separator, start)) {
      pieces.add(text.substring(start, end));
      start = end + separator.length();
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  private static String replace(Arguments arguments, String text, String part, String replacement) {
    requireRoom(arguments, text.length() + occurrences(text, part) * replacement.length());
    return text.replace(part, replacement);
  }

  /** It polls, which also bounds the time of the JDK's search for the same part afterwards. */
  private static long occurrences(String text, String part) {
    if (part.isEmpty()) {
      return text.length() + 1L;
    }
    long count = 0;
    for (int at = TextSearch.indexOf(text, part, 0);
        at >= 0;
        at = TextSearch.indexOf(text, part, at + part.length())) {
      count++;
    }
    return count;
  }

  private static String join(Arguments arguments, List<?> items, String separator) {
    StringJoiner joined = new StringJoiner(separator);
    for (Object item : items) {
      String text = arguments.toText(item);
      requireRoom(arguments, (long) joined.length() + separator.length() + text.length());
      joined.add(text);
    }
    return joined.toString();
  }
}
