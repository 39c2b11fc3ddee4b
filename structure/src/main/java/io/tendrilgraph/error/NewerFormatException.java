package io.tendrilgraph.error;

import java.nio.file.Path;

/** A file was written by a later release. */
public final class NewerFormatException extends StoreException {
  private static final long serialVersionUID = 1;

  public NewerFormatException(Path file, int found, int supported) {
    super(
        file
            + " has format version "
            + found
            + ", but this release reads up to version "
            + supported
            + ". Open it with a newer Tendril.");
  }
}
