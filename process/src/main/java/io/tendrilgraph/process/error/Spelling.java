package io.tendrilgraph.process.error;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Guesses what a misspelt name was meant to be. */
public final class Spelling {
  private static final int MOST_EDITS = 3;
  private static final int MOST_LISTED = 8;

  private Spelling() {}

  /** A sentence, led by a space, that offers the nearest name or lists a few; else nothing. */
  public static String hint(String given, Collection<String> names) {
    String nearest = nearest(given, names);
    if (nearest != null) {
      return " Did you mean \"" + nearest + "\"?";
    }
    return names.isEmpty() || names.size() > MOST_LISTED
        ? ""
        : " Expected one of: " + String.join(", ", names) + ".";
  }

  /** The name that differs least from the given one, if any is close. */
  public static @Nullable String nearest(String given, Collection<String> names) {
    String wanted = loosely(given);
    LevenshteinDistance distance =
        new LevenshteinDistance(Math.min(MOST_EDITS, 1 + wanted.length() / 3));
    String nearest = null;
    int fewest = Integer.MAX_VALUE;
    for (String name : names) {
      int edits = distance.apply(wanted, loosely(name));
      if (edits >= 0 && edits < fewest) {
        nearest = name;
        fewest = edits;
      }
    }
    return nearest;
  }

  private static String loosely(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }
}
