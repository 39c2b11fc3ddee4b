package io.tendrilgraph.transfer.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * An import or export cannot be done. The message is one line that names the place and the cause.
 */
public final class TransferException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_SHOWN = 80;

  public TransferException(String message) {
    this(message, null);
  }

  public TransferException(String message, @Nullable Throwable cause) {
    super(oneLine(message), cause);
  }

  /** A failure of the file system, in plain words. */
  public static TransferException of(Path file, IOException failure) {
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof ZipException || failure instanceof EOFException) {
      reason = "its gzip data is damaged or cut short";
    }
    return new TransferException(file + ": " + (reason == null ? failure : reason), failure);
  }

  /** Throws the failure to read a file that a parser has wrapped, if that is what it did. */
  public static void unwrap(Throwable wrapper) {
    for (Throwable cause = wrapper; cause != null; cause = cause.getCause()) {
      if (cause instanceof TransferException failure) {
        throw failure;
      }
    }
  }

  /** A user's value, as a message shows it. */
  public static String quote(@Nullable Object value) {
    String text = String.valueOf(value);
    return "'" + (text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text) + "'";
  }

  /** Spells out control characters, which would break the line or drive a terminal. */
  static String oneLine(String message) {
    StringBuilder line = new StringBuilder();
    message
        .chars()
        .forEach(
            c ->
                line.append(
                    Character.isISOControl(c)
                        ? String.format("\\u%04x", c)
                        : Character.toString(c)));
    return line.toString();
  }
}
