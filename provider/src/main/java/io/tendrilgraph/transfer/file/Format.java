package io.tendrilgraph.transfer.file;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The kinds of graph file. */
public enum Format {
  CSV("csv", "tsv", "txt"),
  GRAPHML("graphml", "xml"),
  GRAPHSON("json", "graphson", "jsonl"),
  GRYO("kryo", "gryo");

  private final String extensions;

  Format(String... extensions) {
    this.extensions = String.join("|", extensions);
  }

  /** The format that a file's name shows, or null. */
  public static @Nullable Format ofName(Path file) {
    return Arrays.stream(values())
        .filter(format -> file.toString().matches("(?is).*\\.(" + format.extensions + ")(\\.gz)?"))
        .findFirst()
        .orElse(null);
  }
}
