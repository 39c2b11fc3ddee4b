package io.tendrilgraph.error;

/** The store cannot do its work: the folder is in use, the disk failed, or the JVM is unfit. */
public class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StoreException(String message) {
    super(message);
  }

  public StoreException(String message, Throwable cause) {
    super(message, cause);
  }
}
