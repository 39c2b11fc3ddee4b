package io.tendrilgraph.server.config;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A mistake in how the server or a command was set up. Its message is one line for the user. */
public final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SetupException(String message) {
    super(message);
  }

  public SetupException(String message, Throwable cause) {
    super(message, cause);
  }

  /** For a file that cannot be read. Java's own message is often just the file's name. */
  public static SetupException unreadable(String what, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new SetupException(what + " does not exist.", cause);
    }
    String reason =
        cause instanceof AccessDeniedException ? "Permission denied" : cause.getMessage();
    return new SetupException(what + " cannot be read: " + reason, cause);
  }
}
