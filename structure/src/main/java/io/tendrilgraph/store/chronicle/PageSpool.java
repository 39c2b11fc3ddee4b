package io.tendrilgraph.store.chronicle;

import io.tendrilgraph.store.codec.Checksums;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.UUID;
import java.util.zip.CRC32C;
import net.openhft.chronicle.core.OS;
import net.openhft.chronicle.hash.impl.VanillaChronicleHash;
import net.openhft.chronicle.map.ChronicleMap;

/** Gathers pages in a scratch file, so that their map can be created at exactly their size. */
public final class PageSpool implements Closeable {
  /** Chronicle's bytes around a value: the key, the value's length and alignment. */
  private static final int ENTRY_OVERHEAD = 24;

  private static final int MIN_CHUNK = 64;
  private static final long MAX_CHUNKS = 1L << 29;

  private final Disk disk;
  private final ScratchFile scratch;
  private long pages;
  private long minChunks;

  public PageSpool(Disk disk) {
    this.disk = disk;
    this.scratch = new ScratchFile(disk);
  }

  /** Roughly the bytes of the pages so far. */
  public long size() {
    return scratch.size();
  }

  public void add(long key, byte[] page, int length) throws IOException {
    CRC32C crc = Checksums.salted(key);
    crc.update(page, 0, length);
    scratch.append(key);
    scratch.append(length + (long) PageFile.TRAILER);
    scratch.append(page, length);
    scratch.append(crc.getValue());
    pages++;
    minChunks += (length + PageFile.TRAILER + ENTRY_OVERHEAD + MIN_CHUNK - 1) / MIN_CHUNK;
  }

  /** Writes the pages to a new, synced file. */
  public void seal(String name, UUID store) throws IOException {
    // Chronicle limits the number of chunks, so a huge file takes larger ones.
    int scale = Integer.highestOneBit((int) (minChunks / MAX_CHUNKS) * 2 + 1);
    long guardedLength;
    long lockOffset;
    try (ChronicleMap<Long, byte[]> map =
        PageFile.builder()
            .actualSegments(1)
            .entriesPerSegment(pages)
            .actualChunkSize(MIN_CHUNK * scale)
            .actualChunksPerSegmentTier(scale == 1 ? minChunks : minChunks / scale + pages)
            .checksumEntries(false)
            .createPersistedTo(disk.path(name).toFile())) {
      ScratchFile.Reader reader = scratch.readFrom(0);
      for (long i = 0; i < pages; i++) {
        map.put(reader.getLong(), reader.getBytes((int) reader.getLong()));
      }
      VanillaChronicleHash<?, ?, ?, ?> layout = (VanillaChronicleHash<?, ?, ?, ?>) map;
      if (layout.hasExtraTierBulks()) {
        throw new IOException(disk.path(name) + " outgrew its sizing");
      }
      if (OS.isMacOSX()) {
        // Only Linux promises that a sync of the file covers what was written through a mapping.
        layout.msync();
      }
      lockOffset = layout.segmentHeaderAddress(0) - layout.bsAddress();
      guardedLength =
          layout.segmentBaseAddr(0)
              - layout.bsAddress()
              + layout.tierHashLookupOuterSize
              + VanillaChronicleHash.TIER_COUNTERS_AREA_SIZE;
    }
    try (DiskFile file = disk.open(name)) {
      Footer.append(file, disk.path(name), store, guardedLength, lockOffset);
      file.sync();
    }
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
