package io.tendrilgraph.store.layer;

/**
 * A file inside a segment, read in place by any number of threads while the segment is pinned.
 * Numbers are little-endian. A read past the end throws.
 */
public interface SealedFile {
  long length();

  byte getByte(long position);

  long getLong(long position);

  void getBytes(long position, byte[] into, int at, int count);

  void getFloats(long position, float[] into, int at, int count);
}
