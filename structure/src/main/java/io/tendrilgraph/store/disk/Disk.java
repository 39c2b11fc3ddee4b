package io.tendrilgraph.store.disk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * The files of one folder. A test may put its own in place of {@link LocalDisk}. The one thing that
 * goes round it is Chronicle, which fills and maps a segment's file by {@link #path}.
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

  /** Makes creations and renames durable. */
  void syncFolder() throws IOException;
}
