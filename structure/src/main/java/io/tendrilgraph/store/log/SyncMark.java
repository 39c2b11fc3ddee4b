package io.tendrilgraph.store.log;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.Checksums;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.FileStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** The field after a log's stamp that holds the synced length of the log. */
final class SyncMark {
  private static final int SIZE = Long.BYTES + Integer.BYTES;

  /** Where a log's records begin. */
  static final int END = FileStamp.SIZE + SIZE;

  private SyncMark() {}

  static void write(DiskFile log, long salt, long synced) throws IOException {
    ByteSink out = new ByteSink();
    out.putLong(synced);
    out.putInt(Checksums.salted(salt, out.array(), Long.BYTES));
    log.write(FileStamp.SIZE, out);
  }

  static long read(DiskFile log, Path path, long salt) throws IOException {
    byte[] before = {};
    while (true) {
      byte[] bytes = log.read(FileStamp.SIZE, SIZE);
      ByteSource in = new ByteSource(bytes);
      long synced = in.getLong();
      if (in.getInt() == Checksums.salted(salt, bytes, Long.BYTES)) {
        return synced;
      }
      // A backup may catch the owner in the middle of writing it.
      if (Arrays.equals(bytes, before)) {
        throw new DamagedFileException(path, "its header fails its checksum");
      }
      before = bytes;
    }
  }
}
