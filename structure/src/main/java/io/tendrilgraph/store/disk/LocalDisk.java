package io.tendrilgraph.store.disk;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A folder of the file system. Avoids channels where it can, since an interrupt closes them. */
public final class LocalDisk implements Disk {
  public static final String IN_USE = " is in use by another process";

  private static final Logger LOG = LoggerFactory.getLogger(LocalDisk.class);

  /** How long to wait, on Windows, for a backup or a virus scanner to let go of a file. */
  private static final long SHARING_WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);

  private static final long SHARING_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private interface FileAction<T> {
    T run() throws IOException;
  }

  private final Path folder;
  private final Platform platform;

  /** Discarded files that could not be deleted yet. Guarded by itself. */
  private final Set<String> pendingDeletes = new HashSet<>();

  public LocalDisk(Path folder) {
    this(folder, Platform.current());
  }

  LocalDisk(Path folder, Platform platform) {
    this.folder = folder.toAbsolutePath();
    this.platform = platform;
  }

  /** A failure in words. For the commonest, Java's message is only the file's name. */
  public static String describe(IOException failure) {
    if (failure instanceof NotDirectoryException || failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + " is a file that is in the way";
    }
    return failure instanceof AccessDeniedException
        ? "permission is denied for " + failure.getMessage()
        : failure.toString();
  }

  @Override
  public Path path(String name) {
    return folder.resolve(name);
  }

  @Override
  public Closeable lock() throws IOException {
    createFolder(folder);
    FolderLock lock = FolderLock.take(folder, platform);
    return () -> {
      try (lock) {
        synchronized (pendingDeletes) {
          retryDeletes();
          // The next owner may use these names.
          pendingDeletes.clear();
        }
      }
    };
  }

  private void createFolder(Path path) throws IOException {
    Path parent = path.getParent();
    if (parent != null && !Files.isDirectory(path)) {
      createFolder(parent);
      Files.createDirectories(path);
      sync(parent);
    }
  }

  @Override
  public List<String> list() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Override
  public DiskFile open(String name) throws IOException {
    synchronized (pendingDeletes) {
      // A log's name is used again if its creation failed.
      pendingDeletes.remove(name);
    }
    return LocalFile.toWrite(path(name), platform);
  }

  @Override
  public DiskFile openToRead(String name) throws IOException {
    return retryWhileShared(
        () -> {
          try {
            return LocalFile.toRead(path(name));
          } catch (FileNotFoundException e) {
            throw Files.notExists(path(name)) ? new NoSuchFileException(path(name).toString()) : e;
          }
        });
  }

  @Override
  public void rename(String from, String to) throws IOException {
    retryWhileShared(() -> Files.move(path(from), path(to), StandardCopyOption.ATOMIC_MOVE));
    if (platform == Platform.WINDOWS) {
      // In place of a sync of the folder: this flushes the journal that holds the rename.
      try (DiskFile renamed = retryWhileShared(() -> open(to))) {
        renamed.sync();
      }
    }
  }

  /**
   * Windows refuses to replace a file that is being read, and to open one that is being replaced.
   */
  private <T> T retryWhileShared(FileAction<T> action) throws IOException {
    long start = System.nanoTime();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return action.run();
        } catch (FileSystemException | FileNotFoundException e) {
          if (platform != Platform.WINDOWS
              || e instanceof NoSuchFileException
              || System.nanoTime() - start > SHARING_WAIT_NANOS) {
            throw e;
          }
          interrupted |= Thread.interrupted();
          LockSupport.parkNanos(SHARING_PAUSE_NANOS);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void delete(String name) throws IOException {
    Files.deleteIfExists(path(name));
  }

  /**
   * Tries again with each later call and on unlocking, as Windows keeps a file that a backup reads.
   */
  @Override
  public void discard(String name) {
    synchronized (pendingDeletes) {
      retryDeletes();
    }
    if (!tryDelete(name)) {
      synchronized (pendingDeletes) {
        pendingDeletes.add(name);
      }
    }
  }

  private void retryDeletes() {
    pendingDeletes.removeIf(this::tryDelete);
  }

  private boolean tryDelete(String name) {
    try {
      delete(name);
      return true;
    } catch (IOException e) {
      if (platform != Platform.WINDOWS) {
        LOG.warn("Could not delete {}: {}", path(name), e.toString());
      }
      return false;
    }
  }

  @Override
  public void syncFolder() throws IOException {
    sync(folder);
  }

  private void sync(Path path) throws IOException {
    // Windows cannot open a folder.
    boolean done = platform == Platform.WINDOWS;
    boolean interrupted = false;
    try {
      while (!done) {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
          channel.force(true);
          done = true;
        } catch (ClosedByInterruptException e) {
          interrupted |= Thread.interrupted();
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
