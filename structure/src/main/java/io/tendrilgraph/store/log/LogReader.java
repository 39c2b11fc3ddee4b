package io.tendrilgraph.store.log;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.store.codec.Checksums;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.FileStamp;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the commits of one log without changing it, and distinguishes a torn tail from damage. */
public final class LogReader {
  /** Takes the commits in order. */
  @FunctionalInterface
  public interface Replay {
    void accept(long commit, byte[] payload);
  }

  private LogReader() {}

  /** Replays the whole records of a log, to which its owner may be appending. */
  public static LogExtent replay(DiskFile file, Path path, UUID store, long number, Replay replay)
      throws IOException {
    if (file.length() < SyncMark.END) {
      throw new DamagedFileException(path, "it is cut short");
    }
    FileStamp.LOG.check(path, file.read(0, FileStamp.SIZE), store);
    long salt = RecordHeader.salt(store, number);
    long synced = SyncMark.read(file, path, salt);
    long length = file.length();
    if (length < synced) {
      throw new DamagedFileException(path, "it is cut short, to " + length + " bytes of " + synced);
    }
    long position = SyncMark.END;
    long firstCommit = 0;
    long commits = 0;
    while (true) {
      LogRecord next = read(file, position, length, salt);
      if (next == null) {
        break;
      }
      replay.accept(next.commit(), next.payload());
      firstCommit = commits++ == 0 ? next.commit() : firstCommit;
      position += RecordHeader.SIZE + (long) next.payload().length;
    }
    if (position < synced) {
      throw new DamagedFileException(
          path, "the record at byte " + position + " fails its checksum");
    }
    return new LogExtent(number, synced, position, firstCommit, commits);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record LogRecord(long commit, byte[] payload) {}

  /** The record at a position, or null if there is no whole one. */
  private static @Nullable LogRecord read(DiskFile file, long position, long length, long salt)
      throws IOException {
    long start = position + RecordHeader.SIZE;
    if (start > length) {
      return null;
    }
    try {
      RecordHeader header =
          RecordHeader.parse(file.read(position, RecordHeader.SIZE), salt + position);
      if (header == null || header.length() > length - start) {
        return null;
      }
      byte[] payload = file.read(start, header.length());
      return Checksums.of(payload, 0, payload.length) == header.payloadChecksum()
          ? new LogRecord(header.commit(), payload)
          : null;
    } catch (EOFException cutOffByTheOwner) {
      return null;
    }
  }
}
