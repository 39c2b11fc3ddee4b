package io.tendrilgraph.transfer.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the user should know of a transfer that succeeded. */
public final class Notes {
  private static final int MAX_NOTES = 100;

  private final Map<String, Long> counts = new LinkedHashMap<>();

  /** Notes something once. */
  public void add(String note) {
    counts.putIfAbsent(note, 0L);
  }

  /** Notes one more case of something. */
  public void count(String note) {
    counts.merge(note, 1L, Long::sum);
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    counts.entrySet().stream()
        .limit(MAX_NOTES)
        .forEach(
            note ->
                lines.add(
                    TransferException.oneLine(
                        note.getValue() == 0
                            ? note.getKey()
                            : String.format(
                                Locale.ROOT, "%s (%,d)", note.getKey(), note.getValue()))));
    if (counts.size() > MAX_NOTES) {
      lines.add("and " + (counts.size() - MAX_NOTES) + " more notes");
    }
    return lines;
  }
}
