package io.tendrilgraph.transfer.file;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** A UTF-8 file that takes its name only once it is whole. A name that ends in .gz gzips it. */
public final class OutputFile implements Closeable {
  private static final int BUFFER = 1 << 16;

  private final Path path;
  private final Path partial;
  private final FileChannel channel;
  private final Writer writer;

  public OutputFile(Path named) throws IOException {
    boolean exists = Files.exists(named);
    if (exists && !Files.isRegularFile(named)) {
      throw new TransferException(named + ": it is not a regular file");
    }
    path = exists ? named.toRealPath() : named.toAbsolutePath();
    if (!Files.isDirectory(Objects.requireNonNull(path.getParent()))) {
      throw new TransferException(named + ": its folder does not exist");
    }
    partial = path.resolveSibling(".tendril-" + UUID.randomUUID() + ".partial");
    // For an end by a signal.
    partial.toFile().deleteOnExit();
    channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    if (exists && path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(path));
    }
    OutputStream bytes = Channels.newOutputStream(channel);
    if (named.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
      bytes = new GZIPOutputStream(bytes, BUFFER);
    }
    writer =
        new BufferedWriter(
            new OutputStreamWriter(
                new BufferedOutputStream(bytes, BUFFER), StandardCharsets.UTF_8.newEncoder()),
            BUFFER);
  }

  /** Refuses text that UTF-8 cannot hold. */
  public Writer writer() {
    return writer;
  }

  /** Writes out all that is pending, durably. */
  public void finish() throws IOException {
    writer.close();
    // Windows flushes only through a handle that may write. Elsewhere the file may be read-only.
    StandardOpenOption mode =
        Files.isWritable(partial) ? StandardOpenOption.WRITE : StandardOpenOption.READ;
    try (FileChannel written = FileChannel.open(partial, mode)) {
      written.force(true);
    }
  }

  /** Gives a finished file its name. */
  public void publish() throws IOException {
    Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(partial);
    }
  }
}
