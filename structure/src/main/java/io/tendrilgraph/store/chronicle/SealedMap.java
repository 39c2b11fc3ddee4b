package io.tendrilgraph.store.chronicle;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.bytes.BytesStore;
import net.openhft.chronicle.core.Jvm;
import net.openhft.chronicle.core.OS;
import net.openhft.chronicle.hash.impl.InMemoryChronicleHashResources;
import net.openhft.chronicle.hash.impl.SizePrefixedBlob;
import net.openhft.chronicle.hash.impl.VanillaChronicleHash;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.ChronicleMapBuilder;
import net.openhft.chronicle.map.VanillaChronicleMap;
import net.openhft.chronicle.wire.TextWire;

/**
 * Opens a Chronicle Map over a mapping of exactly its length.
 *
 * <p>Chronicle's own way to open a file first grows it to a multiple of this machine's page size
 * (on Windows, of 64 KiB), and has no setting against that. So this class takes the steps of {@code
 * ChronicleMapBuilder.openWithExistingFile} itself, and three of them are not public.
 */
final class SealedMap {
  /** Tells Chronicle not to round a mapping's length up. */
  private static final int UNALIGNED = 1;

  private SealedMap() {}

  /** The file's guarded start must have been checked. The result holds no file descriptor. */
  static ChronicleMap<Long, byte[]> open(Path path, long length) throws IOException {
    // Writable for Chronicle's lock word alone.
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      byte[] header = readHeader(file);
      VanillaChronicleMap<Long, byte[], ?> map =
          new TextWire(Bytes.wrapForRead(ByteBuffer.wrap(header))).getValueIn().typedMarshallable();
      map.initBeforeMapping(path.toFile(), file, file.getFilePointer(), false);
      long address =
          OS.map(file.getChannel(), FileChannel.MapMode.READ_WRITE, 0, length, UNALIGNED);
      try {
        attach(map, BytesStore.wrap(address, length));
        map.setResourcesName();
        map.registerCleaner();
        map.addCloseable(() -> unmap(address, length));
        return map;
      } catch (RuntimeException | Error e) {
        unmap(address, length);
        throw e;
      }
    }
  }

  /** Leaves the file's position at the header's end. */
  private static byte[] readHeader(RandomAccessFile file) throws IOException {
    file.seek(SizePrefixedBlob.SIZE_WORD_OFFSET);
    byte[] header = new byte[SizePrefixedBlob.extractSize(Integer.reverseBytes(file.readInt()))];
    file.seek(SizePrefixedBlob.SELF_BOOTSTRAPPING_HEADER_OFFSET);
    file.readFully(header);
    return header;
  }

  private static void attach(VanillaChronicleMap<Long, byte[], ?> map, BytesStore<?, ?> memory) {
    try {
      Jvm.getMethod(
              VanillaChronicleMap.class, "initTransientsFromBuilder", ChronicleMapBuilder.class)
          .invoke(map, PageFile.builder());
      Jvm.getField(VanillaChronicleHash.class, "resources")
          .set(map, new InMemoryChronicleHashResources());
      Jvm.getMethod(VanillaChronicleHash.class, "createStoreAndSegments", BytesStore.class)
          .invoke(map, memory);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This version of Chronicle Map is not the one Tendril needs", e);
    }
  }

  private static void unmap(long address, long length) {
    try {
      OS.unmap(address, length, UNALIGNED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
