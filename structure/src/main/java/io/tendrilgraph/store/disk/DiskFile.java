package io.tendrilgraph.store.disk;

import io.tendrilgraph.store.codec.ByteSink;
import java.io.Closeable;
import java.io.IOException;

/** An open file. An interrupt never closes it. Only {@link #sync} may overlap with other calls. */
public interface DiskFile extends Closeable {
  long length() throws IOException;

  /** Fills the first {@code length} bytes of {@code into}, or fails. */
  void read(long position, byte[] into, int length) throws IOException;

  void write(long position, byte[] bytes, int from, int length) throws IOException;

  void truncate(long length) throws IOException;

  void sync() throws IOException;

  default byte[] read(long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    read(position, bytes, length);
    return bytes;
  }

  /** Writes the bytes from {@code from} up to {@code to} at the same place in {@code target}. */
  default void copyTo(DiskFile target, long from, long to) throws IOException {
    byte[] block = new byte[(int) Math.min(1 << 18, to - from)];
    for (long position = from; position < to; position += block.length) {
      int size = (int) Math.min(block.length, to - position);
      read(position, block, size);
      target.write(position, block, 0, size);
    }
  }

  default void write(long position, ByteSink bytes) throws IOException {
    write(position, bytes.array(), 0, bytes.size());
  }
}
