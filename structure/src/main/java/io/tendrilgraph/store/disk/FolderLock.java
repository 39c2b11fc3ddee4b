package io.tendrilgraph.store.disk;

import io.tendrilgraph.error.StoreException;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a folder for one owner, by an OS lock on its lock file.
 *
 * <p>Under POSIX, closing any handle on a file drops the process's lock on it. So a second owner in
 * this JVM must be refused before it opens that file. A static set cannot do that, as each class
 * loader has its own. The JDK's table of file locks is shared, and knows a file by its inode and
 * not its path, so an owner first enters the folder itself in that table, with a shared lock.
 */
final class FolderLock implements Closeable {
  /**
   * Handles on lock files that this JVM turned out to hold without such a claim: by an older
   * release, or through a hard link. They cannot be closed, so they wait for the next attempt, by
   * file key.
   */
  private static final Map<Object, RandomAccessFile> PARKED = new ConcurrentHashMap<>();

  private final @Nullable FileChannel claim;
  private final RandomAccessFile file;

  private FolderLock(@Nullable FileChannel claim, RandomAccessFile file) {
    this.claim = claim;
    this.file = file;
  }

  /** Throws a StoreException if the folder has an owner. */
  static FolderLock take(Path folder, Platform platform) throws IOException {
    FileChannel claim = null;
    try {
      // On Windows a lock belongs to its handle, and is safe from the closing of others.
      if (platform != Platform.WINDOWS) {
        claim = FileChannel.open(folder, StandardOpenOption.READ);
        enter(claim);
      }
      return new FolderLock(claim, lockFile(folder));
    } catch (IOException | RuntimeException e) {
      if (claim != null) {
        claim.close();
      }
      if (e instanceof OverlappingFileLockException) {
        throw new StoreException(folder + " is already open in this process", e);
      }
      throw e;
    }
  }

  private static void enter(FileChannel folder) {
    try {
      folder.tryLock(0, Long.MAX_VALUE, true);
    } catch (IOException e) {
      // This file system cannot lock a folder. Parking the handle still protects an owner.
    }
  }

  private static synchronized RandomAccessFile lockFile(Path folder) throws IOException {
    Path path = folder.resolve(FileNames.LOCK);
    Object key =
        Files.exists(path) ? Files.readAttributes(path, BasicFileAttributes.class).fileKey() : null;
    RandomAccessFile parked = key == null ? null : PARKED.remove(key);
    RandomAccessFile file = parked == null ? new RandomAccessFile(path.toFile(), "rw") : parked;
    try {
      if (file.getChannel().tryLock() == null) {
        throw new StoreException(folder + LocalDisk.IN_USE);
      }
      return file;
    } catch (IOException | RuntimeException e) {
      if (e instanceof OverlappingFileLockException && key != null) {
        PARKED.put(key, file);
      } else {
        file.close();
      }
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    try (claim) {
      file.close();
    }
  }
}
