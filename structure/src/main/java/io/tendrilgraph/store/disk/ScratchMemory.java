package io.tendrilgraph.store.disk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Zeroed memory for a job's tables: from the heap up to a bound, and from then on mapped from a
 * scratch file. None of it may be used after closing.
 */
public final class ScratchMemory implements Closeable {
  /** A chunk holds two to the power of this many longs. */
  public static final int CHUNK_BITS = 15;

  private static final int CHUNK_BYTES = Long.BYTES << CHUNK_BITS;
  private static final int MAX_EXTENT_BYTES = 64 << 20;

  private final Disk disk;
  private final String name = FileNames.newScratch();
  private long heapLeft;
  private @Nullable DiskFile file;
  private long fileSize;
  private ByteBuffer extent = ByteBuffer.allocate(0);

  public ScratchMemory(Disk disk, long heapBytes) {
    this.disk = disk;
    this.heapLeft = heapBytes;
  }

  public LongBuffer newChunk() throws IOException {
    if (heapLeft >= CHUNK_BYTES) {
      heapLeft -= CHUNK_BYTES;
      return LongBuffer.allocate(1 << CHUNK_BITS);
    }
    if (!extent.hasRemaining()) {
      extend();
    }
    ByteBuffer chunk = extent.slice(extent.position(), CHUNK_BYTES);
    extent.position(extent.position() + CHUNK_BYTES);
    return chunk.order(ByteOrder.nativeOrder()).asLongBuffer();
  }

  private void extend() throws IOException {
    if (file == null) {
      file = disk.open(name);
    }
    long size = Math.max(CHUNK_BYTES, Math.min(fileSize, MAX_EXTENT_BYTES));
    // Written first, since a full disk would otherwise show as a fault in mapped memory.
    byte[] zeros = new byte[CHUNK_BYTES];
    for (long done = 0; done < size; done += CHUNK_BYTES) {
      file.write(fileSize + done, zeros, 0, CHUNK_BYTES);
    }
    try (FileChannel channel =
        FileChannel.open(disk.path(name), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      extent = channel.map(FileChannel.MapMode.READ_WRITE, fileSize, size);
    }
    fileSize += size;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
      // Windows keeps a mapped file until its buffers are collected.
      disk.discard(name);
    }
  }
}
