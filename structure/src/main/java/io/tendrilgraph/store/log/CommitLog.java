package io.tendrilgraph.store.log;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.Checksums;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.Stamp;
import java.io.Closeable;
import java.io.IOException;
import java.util.UUID;

/** Appends to one log file. Appends may go on during a sync, but syncs must not overlap. */
public final class CommitLog implements Closeable {
  private final DiskFile file;
  private final long salt;
  private volatile long end;
  private long synced;

  private CommitLog(DiskFile file, long salt, long end) {
    this.file = file;
    this.salt = salt;
    this.end = end;
    this.synced = end;
  }

  /** Creates an empty log, durably. */
  public static CommitLog create(Disk disk, UUID store, long number) throws IOException {
    ByteSink stamp = new ByteSink();
    Stamp.LOG.write(stamp, store);
    try (DiskFile file = disk.open(FileNames.log(number))) {
      file.write(0, stamp);
    }
    disk.syncFolder();
    return resume(disk, store, number, Stamp.SIZE);
  }

  /** Opens a log to append at {@code end}. Cuts off what follows, and syncs what is left. */
  public static CommitLog resume(Disk disk, UUID store, long number, long end) throws IOException {
    DiskFile file = disk.open(FileNames.log(number));
    try {
      if (file.length() > end) {
        file.truncate(end);
      }
      file.sync();
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
    return new CommitLog(file, RecordHeader.salt(store, number), end);
  }

  public long size() {
    return end;
  }

  public synchronized void append(long commit, ByteSink payload) throws IOException {
    int checksum = Checksums.of(payload.array(), 0, payload.size());
    file.write(end, new RecordHeader(payload.size(), commit, synced, checksum).toBytes(salt + end));
    if (payload.size() > 0) {
      file.write(end + RecordHeader.SIZE, payload);
    }
    end = end + RecordHeader.SIZE + payload.size();
  }

  /** Makes all that was appended before the call durable. */
  public void sync() throws IOException {
    long target = end;
    file.sync();
    synchronized (this) {
      synced = target;
      append(RecordHeader.MARK, new ByteSink());
    }
  }

  @Override
  public synchronized void close() throws IOException {
    file.close();
  }
}
