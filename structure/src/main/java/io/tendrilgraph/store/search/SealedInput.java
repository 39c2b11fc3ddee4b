package io.tendrilgraph.store.search;

import io.tendrilgraph.store.layer.SealedFile;
import java.io.EOFException;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.store.IndexInput;

/** Lucene's view of a stretch of a sealed file. */
final class SealedInput extends IndexInput {
  private final SealedFile file;
  private final long start;
  private final long end;
  private long position;

  SealedInput(String name, SealedFile file, long start, long length) {
    super(name);
    this.file = file;
    this.start = start;
    this.end = start + length;
    this.position = start;
  }

  private long take(long count) throws EOFException {
    if (count > end - position) {
      throw new EOFException("Read past the end of " + this);
    }
    position += count;
    return position - count;
  }

  @Override
  public byte readByte() throws IOException {
    return file.getByte(take(1));
  }

  @Override
  public long readLong() throws IOException {
    return file.getLong(take(Long.BYTES));
  }

  @Override
  public void readBytes(byte[] into, int at, int count) throws IOException {
    file.getBytes(take(count), into, at, count);
  }

  @Override
  public void readFloats(float[] into, int at, int count) throws IOException {
    file.getFloats(take((long) count * Float.BYTES), into, at, count);
  }

  @Override
  public long getFilePointer() {
    return position - start;
  }

  @Override
  public void seek(long target) throws IOException {
    if (target < 0 || target > length()) {
      throw new EOFException("Seek to " + target + " outside " + this);
    }
    position = start + target;
  }

  @Override
  public long length() {
    return end - start;
  }

  @Override
  public IndexInput slice(String description, long offset, long length) {
    Objects.checkFromIndexSize(offset, length, length());
    return new SealedInput(description, file, start + offset, length);
  }

  @Override
  public void close() {}
}
