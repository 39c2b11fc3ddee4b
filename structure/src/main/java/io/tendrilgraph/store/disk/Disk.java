package io.tendrilgraph.store.disk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * The files of one folder. A test may put its own in place of {@link LocalDisk}. Only Chronicle
 * bypasses it: it fills and maps a segment's file by {@link #path}.
 */
public interface Disk {
  Path path(String name);

  /** Takes the folder for this store alone, creating it if need be, until the result is closed. */
  Closeable lock() throws IOException;

  List<String> list() throws IOException;

  /** Opens a file, creating it if it is missing. */
  DiskFile open(String name) throws IOException;

  /** Opens a file only to read it. Throws {@link NoSuchFileException} if it is missing. */
  DiskFile openToRead(String name) throws IOException;

  /** Renames atomically, replacing the target. */
  void rename(String from, String to) throws IOException;

  void delete(String name) throws IOException;

  /** Deletes a file that the manifest no longer names. If that fails, the next open does it. */
  default void discard(String name) {
    try {
      delete(name);
    } catch (IOException e) {
      LoggerFactory.getLogger(Disk.class).warn("Could not delete {}: {}", path(name), e.toString());
    }
  }

  /** The size of the file system, or {@link Long#MAX_VALUE} if it does not tell. */
  default long totalSpace() {
    long total = path("").toFile().getTotalSpace();
    return total > 0 ? total : Long.MAX_VALUE;
  }

  /** The bytes that are free, or {@link Long#MAX_VALUE} if the file system does not tell. */
  default long usableSpace() {
    long usable = path("").toFile().getUsableSpace();
    return usable > 0 || totalSpace() != Long.MAX_VALUE ? usable : Long.MAX_VALUE;
  }

  /**
   * Throws unless the process can open 16 more files. Writing its first segment loads classes that
   * read files, and the JVM never tries again to load a class that has failed.
   */
  default void requireSpareDescriptors() throws IOException {
    openAtOnce(16);
  }

  private void openAtOnce(int count) throws IOException {
    if (count > 0) {
      FileChannel held = FileChannel.open(path(FileNames.MANIFEST));
      try (held) {
        openAtOnce(count - 1);
      }
    }
  }

  /** Makes creations and renames durable. */
  void syncFolder() throws IOException;
}
