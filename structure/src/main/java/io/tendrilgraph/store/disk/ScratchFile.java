package io.tendrilgraph.store.disk;

import io.tendrilgraph.store.codec.ByteSink;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** A temporary file that is appended to, then read, and is deleted when closed. */
public final class ScratchFile implements Closeable {
  private static final int BLOCK = 1 << 16;

  private final Disk disk;
  private final String name = FileNames.newScratch();
  private final ByteSink unwritten = new ByteSink();
  private @Nullable DiskFile file;
  private long written;

  public ScratchFile(Disk disk) {
    this.disk = disk;
  }

  public long size() {
    return written + unwritten.size();
  }

  public void append(byte[] bytes, int length) throws IOException {
    unwritten.putRaw(bytes, 0, length);
    if (unwritten.size() >= 4 * BLOCK) {
      flush();
    }
  }

  public void append(long value) throws IOException {
    unwritten.putLong(value);
    if (unwritten.size() >= 4 * BLOCK) {
      flush();
    }
  }

  private DiskFile flush() throws IOException {
    if (file == null) {
      file = disk.open(name);
    }
    file.write(written, unwritten);
    written += unwritten.size();
    unwritten.clear();
    return file;
  }

  /** Reads on from a position. Several readers may be in use at once, on one thread. */
  public Reader readFrom(long position) throws IOException {
    return new Reader(flush(), position, written);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
      file = null;
      disk.discard(name);
    }
  }

  /** A buffered place in the file. */
  public static final class Reader {
    private final DiskFile file;
    private final long end;
    private final ByteBuffer block =
        ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private long position;

    private Reader(DiskFile file, long position, long end) {
      this.file = file;
      this.position = position;
      this.end = end;
    }

    public long getLong() throws IOException {
      if (block.remaining() < Long.BYTES) {
        refill();
      }
      return block.getLong();
    }

    public byte[] getBytes(int length) throws IOException {
      byte[] bytes = new byte[length];
      for (int done = 0; done < length; ) {
        if (!block.hasRemaining()) {
          refill();
        }
        int step = Math.min(length - done, block.remaining());
        block.get(bytes, done, step);
        done += step;
      }
      return bytes;
    }

    private void refill() throws IOException {
      if (position == end) {
        throw new EOFException("Read past the end of a scratch file");
      }
      position -= block.remaining();
      int length = (int) Math.min(BLOCK, end - position);
      file.read(position, block.array(), length);
      block.position(0).limit(length);
      position += length;
    }
  }
}
