package io.tendrilgraph.suite.durability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.BooleanSupplier;

/** What a disk has of one file, beside what the operating system shows of it. */
final class SimulatedFile {
  private static final int SECTOR = 512;

  private byte[] shown = {};
  private byte[] durable = {};
  private final BitSet dirty = new BitSet();

  void write(long position, byte[] bytes, int from, int length) {
    int start = Math.toIntExact(position);
    if (start + length > shown.length) {
      shown = Arrays.copyOf(shown, start + length);
    }
    System.arraycopy(bytes, from, shown, start, length);
    dirty.set(start / SECTOR, (start + length + SECTOR - 1) / SECTOR);
  }

  void truncate(long length) {
    shown = Arrays.copyOf(shown, Math.toIntExact(length));
    dirty.set(shown.length / SECTOR);
  }

  /** Takes in what Chronicle wrote through its mapping, none of which counts as synced. */
  void adopt(byte[] content) {
    if (!Arrays.equals(content, shown)) {
      write(0, content, 0, content.length);
    }
  }

  void sync() {
    durable = withSectors(shown.length, () -> true);
    dirty.clear();
  }

  /** As Linux does after a failed sync: the bytes are still shown, but will never be written. */
  void forgetUnsynced() {
    dirty.clear();
  }

  /** Any of the unsynced sectors, at any length from the synced one to the shown one. */
  byte[] afterPowerCut(Random random, double survival) {
    int length = random.nextDouble() < survival ? shown.length : durable.length;
    if (survival > 0 && survival < 1 && shown.length > durable.length && random.nextInt(3) == 0) {
      length = random.nextInt(durable.length, shown.length);
    }
    return withSectors(length, () -> random.nextDouble() < survival);
  }

  private byte[] withSectors(int length, BooleanSupplier written) {
    byte[] content = Arrays.copyOf(durable, length);
    for (int sector : dirty.stream().toArray()) {
      int start = sector * SECTOR;
      int size = Math.min(SECTOR, Math.min(length, shown.length) - start);
      if (size > 0 && written.getAsBoolean()) {
        System.arraycopy(shown, start, content, start, size);
      }
    }
    return content;
  }
}
