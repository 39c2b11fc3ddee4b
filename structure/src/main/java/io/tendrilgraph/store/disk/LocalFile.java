package io.tendrilgraph.store.disk;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A file of the file system. It uses no {@code FileChannel}, since an interrupt closes one.
 *
 * @param fullSync on macOS, where only a channel's {@code force} asks for {@code F_FULLFSYNC}. This
 *     kind of channel ignores interrupts.
 */
record LocalFile(RandomAccessFile file, @Nullable AsynchronousFileChannel fullSync)
    implements DiskFile {

  static LocalFile toRead(Path path) throws IOException {
    return new LocalFile(new RandomAccessFile(path.toFile(), "r"), null);
  }

  static LocalFile toWrite(Path path, Platform platform) throws IOException {
    RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
    try {
      // Opened now, so that a sync cannot fail for want of a file descriptor.
      return new LocalFile(
          file,
          platform == Platform.MACOS
              ? AsynchronousFileChannel.open(path, StandardOpenOption.WRITE)
              : null);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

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
    if (fullSync == null) {
      file.getFD().sync();
    } else {
      fullSync.force(true);
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      if (fullSync != null) {
        fullSync.close();
      }
    }
  }
}
