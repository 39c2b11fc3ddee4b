package io.tendrilgraph.store.disk;

import io.tendrilgraph.error.StoreException;
import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A folder of the file system. Avoids channels where it can, since an interrupt closes them. */
public final class LocalDisk implements Disk {
  public static final String IN_USE = " is in use by another process";

  /** Closing any handle on a file drops the process's lock on it, so a second is never opened. */
  private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

  private final Path folder;

  public LocalDisk(Path folder) {
    this.folder = folder.toAbsolutePath();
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
    Path real = folder.toRealPath();
    if (!LOCKED.add(real)) {
      throw new StoreException(folder + " is already open in this process");
    }
    try {
      RandomAccessFile file = lockFile();
      return () -> {
        try {
          file.close();
        } finally {
          LOCKED.remove(real);
        }
      };
    } catch (IOException | RuntimeException e) {
      LOCKED.remove(real);
      throw e;
    }
  }

  private RandomAccessFile lockFile() throws IOException {
    RandomAccessFile file = new RandomAccessFile(path(FileNames.LOCK).toFile(), "rw");
    try {
      if (file.getChannel().tryLock() == null) {
        throw new StoreException(folder + IN_USE);
      }
      return file;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static void createFolder(Path path) throws IOException {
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
    return new LocalFile(new RandomAccessFile(path(name).toFile(), "rw"));
  }

  @Override
  public DiskFile openToRead(String name) throws IOException {
    try {
      return new LocalFile(new RandomAccessFile(path(name).toFile(), "r"));
    } catch (FileNotFoundException e) {
      throw Files.notExists(path(name)) ? new NoSuchFileException(path(name).toString()) : e;
    }
  }

  @Override
  public void rename(String from, String to) throws IOException {
    Files.move(path(from), path(to), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete(String name) throws IOException {
    Files.deleteIfExists(path(name));
  }

  @Override
  public void syncFolder() throws IOException {
    sync(folder);
  }

  private static void sync(Path path) throws IOException {
    // Windows cannot open a folder.
    boolean done = File.separatorChar != '/';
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

  private record LocalFile(RandomAccessFile file) implements DiskFile {
    @Override
    public long length() throws IOException {
      return file.length();
    }

    @Override
    public void read(long position, byte[] into, int length) throws IOException {
      file.seek(position);
      file.readFully(into, 0, length);
    }

    @Override
    public void write(long position, byte[] bytes, int from, int length) throws IOException {
      file.seek(position);
      file.write(bytes, from, length);
    }

    @Override
    public void truncate(long length) throws IOException {
      file.setLength(length);
    }

    @Override
    public void sync() throws IOException {
      file.getFD().sync();
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
