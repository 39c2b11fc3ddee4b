package io.tendrilgraph.server.config;

/** A mistake in how the server or a command was set up. Its message is one line for the user. */
public final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SetupException(String message) {
    super(message);
  }

  public SetupException(String message, Throwable cause) {
    super(message, cause);
  }
}
