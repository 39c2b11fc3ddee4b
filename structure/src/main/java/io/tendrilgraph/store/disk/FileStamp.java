package io.tendrilgraph.store.disk;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.error.NewerFormatException;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.Checksums;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;

/** What a file is, its format version and its store. Its layout is the same in every version. */
public enum FileStamp {
  MANIFEST("TndrlMan"),
  LOG("TndrlLog"),
  SEGMENT("TndrlSeg");

  /** The version that is written. Files of every earlier one are read, side by side. */
  public static final int VERSION = 2;

  public static final int SIZE = 32;

  private final long magic;

  FileStamp(String magic) {
    this.magic = new ByteSource(magic.getBytes(StandardCharsets.US_ASCII)).getLong();
  }

  public void write(ByteSink out, UUID store) {
    ByteSink stamp = new ByteSink();
    stamp.putLong(magic);
    stamp.putInt(VERSION);
    stamp.putUuid(store);
    stamp.putChecksum();
    out.putRaw(stamp.array(), 0, SIZE);
  }

  /** Checks the stamp that {@code bytes} begin with, and returns the store that it names. */
  public UUID read(Path file, byte[] bytes) {
    ByteSource in = new ByteSource(bytes);
    if (!Checksums.holds(bytes, SIZE) || in.getLong() != magic) {
      throw new DamagedFileException(
          file, "it lacks the stamp of a " + name().toLowerCase(Locale.ROOT));
    }
    int version = in.getInt();
    if (version > VERSION) {
      throw new NewerFormatException(file, version, VERSION);
    }
    return in.getUuid();
  }

  /** As {@link #read}, for a file that must belong to {@code store}. */
  public void check(Path file, byte[] bytes, UUID store) {
    UUID found = read(file, bytes);
    if (!found.equals(store)) {
      throw new DamagedFileException(file, "it belongs to store " + found + ", not " + store);
    }
  }
}
