package io.tendrilgraph.store.chronicle;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.Checksums;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.FileStamp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import java.util.zip.CRC32C;

/** The end of a page file, which vouches for what Chronicle will trust. */
record Footer(
    long mapLength, long guardedLength, long lockOffset, int guardedChecksum, int mapChecksum) {
  private static final int FIELDS = 40;
  private static final int SIZE = FIELDS + FileStamp.SIZE;
  private static final int BLOCK = 1 << 16;

  /** A map's length is a multiple of the page size of the machine that wrote it. */
  private static final int MIN_OS_PAGE = 1 << 12;

  private static final int MAX_OS_PAGE = 1 << 16;

  static void append(DiskFile file, Path path, UUID store, long guardedLength, long lockOffset)
      throws IOException {
    long mapLength = file.length();
    ByteSink out = new ByteSink();
    out.putLong(mapLength);
    out.putLong(guardedLength);
    out.putLong(lockOffset);
    out.putInt(checksum(file, guardedLength, lockOffset));
    out.putInt(checksum(file, mapLength, lockOffset));
    out.putInt(nameChecksum(path));
    out.putChecksum();
    FileStamp.SEGMENT.write(out, store);
    file.write(mapLength, out);
  }

  /** Reads the footer, and checks it, the file's length and the guarded start. */
  static Footer read(DiskFile file, Path path, UUID store) throws IOException {
    long start = find(file);
    if (start < 0) {
      throw new DamagedFileException(path, "it is cut short");
    }
    FileStamp.SEGMENT.check(path, file.read(start + FIELDS, FileStamp.SIZE), store);
    byte[] bytes = file.read(start, FIELDS);
    ByteSource in = new ByteSource(bytes);
    Footer footer = new Footer(in.getLong(), in.getLong(), in.getLong(), in.getInt(), in.getInt());
    if (!Checksums.holds(bytes, FIELDS)
        || footer.mapLength != start
        || in.getInt() != nameChecksum(path)) {
      throw new DamagedFileException(path, "its footer does not match it");
    }
    if (checksum(file, footer.guardedLength, footer.lockOffset) != footer.guardedChecksum) {
      throw new DamagedFileException(path, "its header or hash table fails its checksum");
    }
    return footer;
  }

  /**
   * Where the footer should begin. It ends the file, unless release 1.0.0 opened that on a machine
   * with larger pages, and so added zeros up to the end of one.
   */
  private static long find(DiskFile file) throws IOException {
    long length = file.length();
    if (length > 0 && length % (2 * MIN_OS_PAGE) == 0) {
      byte[] tail = new byte[(int) Math.min(length, MAX_OS_PAGE)];
      file.read(length - tail.length, tail, tail.length);
      int last = tail.length - 1;
      while (last > 0 && tail[last] == 0) {
        last--;
      }
      if (last % MIN_OS_PAGE < SIZE) {
        return length - tail.length + last - last % MIN_OS_PAGE;
      }
    }
    return length - SIZE;
  }

  /** Frees the lock that a killed process may have held. */
  void resetLock(DiskFile file) throws IOException {
    byte[] free = new byte[Long.BYTES];
    if (!Arrays.equals(free, file.read(lockOffset, Long.BYTES))) {
      file.write(lockOffset, free, 0, free.length);
    }
  }

  void checkWholeMap(DiskFile file, Path path) throws IOException {
    if (checksum(file, mapLength, lockOffset) != mapChecksum) {
      throw new DamagedFileException(path, "it fails its checksum");
    }
  }

  private static int checksum(DiskFile file, long length, long lockOffset) throws IOException {
    CRC32C crc = new CRC32C();
    byte[] block = new byte[BLOCK];
    for (long position = 0; position < length; position += BLOCK) {
      int size = (int) Math.min(BLOCK, length - position);
      file.read(position, block, size);
      long lock = lockOffset - position;
      if (lock >= 0 && lock < size) {
        Arrays.fill(block, (int) lock, (int) lock + Long.BYTES, (byte) 0);
      }
      crc.update(block, 0, size);
    }
    return (int) crc.getValue();
  }

  private static int nameChecksum(Path path) {
    byte[] name = path.getFileName().toString().getBytes(StandardCharsets.UTF_8);
    return Checksums.of(name, 0, name.length);
  }
}
