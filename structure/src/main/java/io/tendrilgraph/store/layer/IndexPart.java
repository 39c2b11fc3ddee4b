package io.tendrilgraph.store.layer;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The files that index some of a segment's rows. */
public final class IndexPart {
  private final Map<String, SealedFile> files;
  private volatile @Nullable Object opened;

  public IndexPart(Map<String, SealedFile> files) {
    this.files = Map.copyOf(files);
  }

  public Map<String, SealedFile> files() {
    return files;
  }

  /** The reader of the files. It is opened at first use, and is never closed. */
  public <R> R opened(Class<R> type, Function<Map<String, SealedFile>, R> opener) {
    Object reader = opened;
    if (reader == null) {
      reader = opener.apply(files);
      opened = reader;
    }
    return type.cast(reader);
  }
}
