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

  default void write(long position, ByteSink bytes) throws IOException {
    write(position, bytes.array(), 0, bytes.size());
  }
}
