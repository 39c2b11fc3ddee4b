package io.tendrilgraph.store.chronicle;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.store.codec.Checksums;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.zip.CRC32C;
import net.openhft.chronicle.hash.Data;
import net.openhft.chronicle.hash.impl.VanillaChronicleHash;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.ChronicleMapBuilder;
import net.openhft.chronicle.map.ExternalMapQueryContext;
import net.openhft.chronicle.map.MapEntry;
import org.jspecify.annotations.Nullable;

/** A sealed file of pages, mapped. Its addresses are good until it is closed. */
public final class PageFile implements AutoCloseable {
  /** The checksum and padding after each page. */
  static final int TRAILER = 8;

  private static final int CHECK_BLOCK = 1 << 13;

  private record Extent(long address, int length) {}

  private final Path path;
  private final ChronicleMap<Long, byte[]> map;
  private final long start;
  private final long end;

  private PageFile(Path path, ChronicleMap<Long, byte[]> map, long length) {
    this.path = path;
    this.map = map;
    this.start = ((VanillaChronicleHash<?, ?, ?, ?>) map).bsAddress();
    this.end = start + length;
  }

  static ChronicleMapBuilder<Long, byte[]> builder() {
    return ChronicleMap.of(Long.class, byte[].class).skipCloseOnExitHook(true);
  }

  /** Opens a file that exists. An interrupt may fail it, so only the store's threads call it. */
  public static PageFile open(Disk disk, String name, UUID store) throws IOException {
    Path path = disk.path(name);
    Footer footer;
    try (DiskFile file = disk.open(name)) {
      footer = Footer.read(file, path, store);
      footer.resetLock(file);
    }
    return new PageFile(path, SealedMap.open(path, footer.mapLength()), footer.mapLength());
  }

  /** Reads a whole file and checks every byte. */
  public static void verify(DiskFile file, Path path, UUID store) throws IOException {
    Footer.read(file, path, store).checkWholeMap(file, path);
  }

  /** Finds and checks a page that must be there. Slow enough that callers remember the answer. */
  public long address(long key) {
    return checked(key).address();
  }

  /** A copy of a page that must be there. */
  public byte[] read(long key) {
    Extent page = checked(key);
    byte[] bytes = new byte[page.length()];
    RawMemory.copy(page.address(), bytes, 0, bytes.length);
    return bytes;
  }

  private Extent checked(long key) {
    Extent page = locate(key);
    if (page == null) {
      throw new DamagedFileException(path, describe(key) + " is missing");
    }
    CRC32C crc = Checksums.salted(key);
    byte[] block = new byte[Math.min(CHECK_BLOCK, page.length())];
    for (int done = 0; done < page.length(); done += block.length) {
      int size = Math.min(block.length, page.length() - done);
      RawMemory.copy(page.address() + done, block, 0, size);
      crc.update(block, 0, size);
    }
    if (crc.getValue() != RawMemory.getLong(page.address() + page.length())) {
      throw new DamagedFileException(path, describe(key) + " fails its checksum");
    }
    return page;
  }

  private @Nullable Extent locate(long key) {
    try (ExternalMapQueryContext<Long, byte[], ?> context = map.queryContext(key)) {
      MapEntry<Long, byte[]> entry = context.entry();
      if (entry == null) {
        return null;
      }
      Data<byte[]> value = entry.value();
      long address = value.bytes().addressForRead(value.offset());
      long size = value.size();
      boolean inside =
          address >= start && size >= TRAILER && size <= Math.min(end - address, Integer.MAX_VALUE);
      return inside ? new Extent(address, (int) size - TRAILER) : null;
    } catch (RuntimeException | AssertionError e) {
      // Chronicle meets a damaged entry with either.
      throw new DamagedFileException(path, describe(key) + " cannot be read", e);
    }
  }

  private static String describe(long key) {
    return "page " + Long.toHexString(key);
  }

  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    try {
      map.close();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
