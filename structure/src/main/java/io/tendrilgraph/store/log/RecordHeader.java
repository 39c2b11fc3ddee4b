package io.tendrilgraph.store.log;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.Checksums;
import io.tendrilgraph.store.disk.Stamp;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** What precedes each payload in a log. */
record RecordHeader(int length, long commit, long synced, int payloadChecksum) {
  static final int SIZE = 28;

  /** In place of a commit's number: the record only tells how much was synced. */
  static final long MARK = 0;

  private static final int CHECKED = SIZE - Integer.BYTES;

  /**
   * With a position added, it keeps a copy of a record, say inside a value, from passing for one.
   */
  static long salt(UUID store, long log) {
    return store.getLeastSignificantBits() + (log << 40);
  }

  ByteSink toBytes(long salt) {
    ByteSink out = new ByteSink();
    out.putInt(length);
    out.putLong(commit);
    out.putLong(synced);
    out.putInt(payloadChecksum);
    out.putInt(checksum(out.array(), 0, salt));
    return out;
  }

  /** The header at a place in an array, or null if the bytes there are not one. */
  static @Nullable RecordHeader parse(byte[] bytes, int at, long salt) {
    ByteSource in = new ByteSource(bytes, at);
    RecordHeader header = new RecordHeader(in.getInt(), in.getLong(), in.getLong(), in.getInt());
    boolean plausible = header.length >= 0 && header.commit >= 0 && header.synced >= Stamp.SIZE;
    return plausible && in.getInt() == checksum(bytes, at, salt) ? header : null;
  }

  private static int checksum(byte[] bytes, int at, long salt) {
    CRC32C crc = Checksums.salted(salt);
    crc.update(bytes, at, CHECKED);
    return (int) crc.getValue();
  }
}
