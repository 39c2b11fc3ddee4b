package io.tendrilgraph.store.folder;

import java.util.Locale;

/** What a sound folder holds, beside its manifest. */
public record FolderSummary(long bytes, long commits) {
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "commit %,d, with %,d bytes of data", commits, bytes);
  }
}
