package io.tendrilgraph.store.log;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.Checksums;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What precedes each payload in a log. */
record RecordHeader(int length, long commit, int payloadChecksum) {
  static final int SIZE = 20;

  private static final int CHECKED = SIZE - Integer.BYTES;

  /**
   * The checksum's salt, to which the record's position is added. A copy of a record elsewhere,
   * such as inside a value, then fails its checksum.
   */
  static long salt(UUID store, long log) {
    return store.getLeastSignificantBits() + (log << 40);
  }

  ByteSink toBytes(long salt) {
    ByteSink out = new ByteSink();
    out.putInt(length);
    out.putLong(commit);
    out.putInt(payloadChecksum);
    out.putInt(Checksums.salted(salt, out.array(), CHECKED));
    return out;
  }

  /** The header that some bytes hold, or null if they are not one. */
  static @Nullable RecordHeader parse(byte[] bytes, long salt) {
    ByteSource in = new ByteSource(bytes);
    RecordHeader header = new RecordHeader(in.getInt(), in.getLong(), in.getInt());
    boolean plausible = header.length > 0 && header.commit > 0;
    return plausible && in.getInt() == Checksums.salted(salt, bytes, CHECKED) ? header : null;
  }
}
