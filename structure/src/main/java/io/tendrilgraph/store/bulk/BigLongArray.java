package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.disk.ScratchMemory;
import java.io.IOException;
import java.nio.LongBuffer;
import java.util.Arrays;

/** An array of longs that may outgrow the heap. */
final class BigLongArray {
  private static final int MASK = (1 << ScratchMemory.CHUNK_BITS) - 1;

  private final ScratchMemory memory;
  private LongBuffer[] chunks = new LongBuffer[16];
  private int used;

  BigLongArray(ScratchMemory memory) {
    this.memory = memory;
  }

  long get(long index) {
    return chunks[(int) (index >>> ScratchMemory.CHUNK_BITS)].get((int) index & MASK);
  }

  void set(long index, long value) {
    chunks[(int) (index >>> ScratchMemory.CHUNK_BITS)].put((int) index & MASK, value);
  }

  /** Adds zeros until there are at least {@code length} longs. */
  void extendTo(long length) throws IOException {
    while ((long) used << ScratchMemory.CHUNK_BITS < length) {
      if (used == chunks.length) {
        chunks = Arrays.copyOf(chunks, 2 * used);
      }
      chunks[used] = memory.newChunk();
      used++;
    }
  }

  void zero() {
    long[] zeros = new long[MASK + 1];
    for (int i = 0; i < used; i++) {
      chunks[i].put(0, zeros);
    }
  }
}
