package io.tendrilgraph.store.log;

import io.tendrilgraph.error.TransactionTooLargeException;
import io.tendrilgraph.store.codec.ByteSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/** The bytes of one commit. They are in parts, so that a large commit holds no large array. */
public final class Payload {
  static final int PART_BYTES = 1 << 17;

  final List<byte[]> parts;
  final int length;
  final int checksum;

  Payload(List<byte[]> parts) {
    this.parts = parts;
    long total = 0;
    CRC32C crc = new CRC32C();
    for (byte[] part : parts) {
      total += part.length;
      crc.update(part);
    }
    // Recovery reads it into one array.
    if (total > ByteSink.MAX_SIZE) {
      throw new TransactionTooLargeException(
          "The transaction was rolled back: its log record would pass 2 GB. Commit in smaller parts.");
    }
    this.length = (int) total;
    this.checksum = (int) crc.getValue();
  }

  public int length() {
    return length;
  }

  /** Copies a sink's bytes into parts, and clears it. */
  static List<byte[]> cut(ByteSink sink) {
    List<byte[]> parts = new ArrayList<>();
    for (long from = 0; from < sink.size(); from += PART_BYTES) {
      parts.add(
          Arrays.copyOfRange(
              sink.array(), (int) from, (int) Math.min(sink.size(), from + PART_BYTES)));
    }
    sink.clear();
    return parts;
  }
}
