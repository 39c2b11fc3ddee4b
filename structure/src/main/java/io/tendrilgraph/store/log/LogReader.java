package io.tendrilgraph.store.log;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.store.codec.Checksums;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.Stamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;

/** Reads the commits of one log, and tells a torn tail from damage. Changes nothing. */
public final class LogReader {
  private static final int BLOCK = 1 << 16;

  /** Takes the commits in order. */
  @FunctionalInterface
  public interface Replay {
    void accept(long commit, byte[] payload);
  }

  private final DiskFile file;
  private final long length;
  private final long salt;

  private LogReader(DiskFile file, long salt) throws IOException {
    this.file = file;
    this.length = file.length();
    this.salt = salt;
  }

  /** Replays a log, and returns where its last whole record ends. */
  public static long replay(Disk disk, UUID store, long number, Replay replay) throws IOException {
    Path path = disk.path(FileNames.log(number));
    try (DiskFile file = disk.open(FileNames.log(number))) {
      Stamp.LOG.check(path, file.read(0, (int) Math.min(Stamp.SIZE, file.length())), store);
      LogReader reader = new LogReader(file, RecordHeader.salt(store, number));
      long end = reader.replayWholeRecords(replay);
      if (reader.wasSynced(end)) {
        throw new DamagedFileException(path, "the record at byte " + end + " fails its checksum");
      }
      return end;
    }
  }

  private long replayWholeRecords(Replay replay) throws IOException {
    long position = Stamp.SIZE;
    while (length - position >= RecordHeader.SIZE) {
      RecordHeader header =
          RecordHeader.parse(file.read(position, RecordHeader.SIZE), 0, salt + position);
      long start = position + RecordHeader.SIZE;
      if (header == null || header.length() > length - start) {
        break;
      }
      byte[] payload = file.read(start, header.length());
      if (Checksums.of(payload, 0, payload.length) != header.payloadChecksum()) {
        break;
      }
      if (header.commit() != RecordHeader.MARK) {
        replay.accept(header.commit(), payload);
      }
      position = start + payload.length;
    }
    return position;
  }

  /** Whether some later record says that the byte at {@code position} had been synced. */
  private boolean wasSynced(long position) throws IOException {
    for (long start = position + 1; length - start >= RecordHeader.SIZE; start += BLOCK) {
      byte[] block = file.read(start, (int) Math.min(BLOCK + RecordHeader.SIZE, length - start));
      for (int at = 0; at < BLOCK && at + RecordHeader.SIZE <= block.length; at++) {
        RecordHeader header = RecordHeader.parse(block, at, salt + start + at);
        if (header != null && header.synced() > position && header.synced() <= start + at) {
          return true;
        }
      }
    }
    return false;
  }
}
