package io.tendrilgraph.error;

import java.nio.file.Path;

/** A file of the store is missing, or does not hold what was written to it. */
public final class DamagedFileException extends StoreException {
  private static final long serialVersionUID = 1;

  public DamagedFileException(Path file, String fault) {
    super(file + " is damaged: " + fault);
  }

  public DamagedFileException(Path file, String fault, Throwable cause) {
    super(file + " is damaged: " + fault, cause);
  }
}
