package io.tendrilgraph.store.log;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.FileStamp;
import java.io.Closeable;
import java.io.IOException;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Appends to one log file. Appends may go on during a sync, but syncs must not overlap. */
public final class CommitLog implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(CommitLog.class);

  /** A record up to this size is put together first, and written with one call. */
  private static final int SMALL_RECORD = 1 << 13;

  private final DiskFile file;
  private final long salt;
  private volatile long end;

  /** Whether the file may hold part of a record after {@link #end}. Recovery ignores that. */
  private boolean torn;

  private CommitLog(DiskFile file, long salt, long end) {
    this.file = file;
    this.salt = salt;
    this.end = end;
  }

  /** Creates an empty log, durably. */
  public static CommitLog create(Disk disk, UUID store, long number) throws IOException {
    try (DiskFile file = disk.open(FileNames.log(number))) {
      writeHeader(file, store, LogExtent.empty(number));
    }
    disk.syncFolder();
    return resume(disk, store, LogExtent.empty(number));
  }

  /** Copies the sound part of a log, for the caller to sync. */
  public static void copy(DiskFile from, DiskFile to, UUID store, LogExtent extent)
      throws IOException {
    writeHeader(to, store, extent);
    from.copyTo(to, SyncMark.END, extent.end());
  }

  private static void writeHeader(DiskFile file, UUID store, LogExtent extent) throws IOException {
    ByteSink stamp = new ByteSink();
    FileStamp.LOG.write(stamp, store);
    file.write(0, stamp);
    SyncMark.write(file, RecordHeader.salt(store, extent.number()), extent.end());
  }

  /** Opens a log to append after its sound part, which it makes durable. Cuts off the rest. */
  public static CommitLog resume(Disk disk, UUID store, LogExtent extent) throws IOException {
    DiskFile file = disk.open(FileNames.log(extent.number()));
    try {
      if (file.length() > extent.end()) {
        file.truncate(extent.end());
      }
      // After a failed sync, Linux shows these bytes but will not write them unless they are dirty.
      file.copyTo(file, extent.synced(), extent.end());
      CommitLog log = new CommitLog(file, RecordHeader.salt(store, extent.number()), extent.end());
      log.sync();
      return log;
    } catch (IOException | RuntimeException | Error e) {
      file.close();
      throw e;
    }
  }

  public long size() {
    return end;
  }

  /** Adds a record. If that fails, the log is as it was, and may be appended to again. */
  public synchronized void append(long commit, Payload payload) throws IOException {
    cutTornTail();
    try {
      write(commit, payload);
    } catch (IOException | RuntimeException | Error e) {
      torn = true;
      try {
        cutTornTail();
      } catch (IOException alsoFailed) {
        LOG.debug("Left a torn record for the next append to cut off", alsoFailed);
      }
      throw e;
    }
  }

  /** Throws unless the log can grow. Leaves it as it was. */
  public synchronized void probe() throws IOException {
    torn = true;
    try {
      file.write(end, new byte[SMALL_RECORD], 0, SMALL_RECORD);
    } finally {
      cutTornTail();
    }
  }

  private void cutTornTail() throws IOException {
    if (torn) {
      file.truncate(end);
      torn = false;
    }
  }

  private void write(long commit, Payload payload) throws IOException {
    ByteSink header =
        new RecordHeader(payload.length, commit, payload.checksum).toBytes(salt + end);
    if (payload.length <= SMALL_RECORD) {
      payload.parts.forEach(part -> header.putRaw(part, 0, part.length));
      file.write(end, header);
    } else {
      file.write(end, header);
      long position = end + RecordHeader.SIZE;
      for (byte[] part : payload.parts) {
        file.write(position, part, 0, part.length);
        position += part.length;
      }
    }
    end = end + RecordHeader.SIZE + payload.length;
  }

  /** Makes all that was appended before the call durable. */
  public void sync() throws IOException {
    long target = end;
    file.sync();
    synchronized (this) {
      SyncMark.write(file, salt, target);
    }
  }

  /** Closes a log that is synced or unused, where a failure to close loses nothing. */
  public void closeQuietly() {
    try {
      close();
    } catch (IOException e) {
      LOG.warn("Could not close a log", e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    file.close();
  }
}
