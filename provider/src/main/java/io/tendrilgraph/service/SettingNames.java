package io.tendrilgraph.service;

import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.structure.GraphSettings;
import java.util.List;
import java.util.Locale;
import org.apache.commons.configuration2.Configuration;

/** The list of a graph's settings. A misspelt one would otherwise be ignored without a word. */
public final class SettingNames {
  public static final String PREFIX = "gremlin.tendril.";

  /** Short enough to catch a slip in the prefix itself. Other keys belong to other software. */
  private static final String OURS = "gremlin.tend";

  private static final List<String> ALL =
      List.of(
          GraphSettings.DIRECTORY,
          GraphSettings.SYNC,
          GraphSettings.BUFFER_BYTES,
          GraphSettings.IDLE_MILLIS,
          GraphSettings.MAX_TRANSACTION_BYTES,
          GraphSettings.DEFAULT_CARDINALITY,
          GraphSettings.ALLOW_NULL_VALUES,
          GraphSettings.INTEGER_IDS,
          GraphSettings.SERIALIZABLE_CLASSES,
          MemoryBudget.SETTING,
          Nesting.SETTING);

  private SettingNames() {}

  /** Refuses unknown keys, and bad values of the limits that are only read once a query runs. */
  public static void check(Configuration configuration) {
    configuration
        .getKeys()
        .forEachRemaining(
            key -> {
              if (key.toLowerCase(Locale.ROOT).startsWith(OURS)) {
                requireKnown(key);
              }
            });
    GraphSettings.number(configuration, MemoryBudget.SETTING, 1, 1);
    if (GraphSettings.number(configuration, Nesting.SETTING, 1, 1) > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(Nesting.SETTING + " must be at most " + Integer.MAX_VALUE);
    }
  }

  /** Throws an IllegalArgumentException that offers the nearest name. */
  public static void requireKnown(String key) {
    if (!ALL.contains(key)) {
      List<String> names = ALL.stream().map(name -> name.substring(PREFIX.length())).toList();
      String nearest = Spelling.nearest(key.substring(key.lastIndexOf('.') + 1), names);
      throw new IllegalArgumentException(
          "There is no setting \""
              + key
              + "\". "
              + (nearest == null
                  ? "After " + PREFIX + " comes one of: " + String.join(", ", names) + "."
                  : "Did you mean \"" + PREFIX + nearest + "\"?"));
    }
  }
}
