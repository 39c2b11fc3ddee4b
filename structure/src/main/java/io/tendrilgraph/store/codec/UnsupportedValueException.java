package io.tendrilgraph.store.codec;

/** A value, or a value inside it, is of a type that cannot be stored. */
public final class UnsupportedValueException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  UnsupportedValueException(String message) {
    super(message);
  }

  UnsupportedValueException(String message, Throwable cause) {
    super(message, cause);
  }
}
