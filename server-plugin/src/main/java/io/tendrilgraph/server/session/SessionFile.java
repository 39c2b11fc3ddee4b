package io.tendrilgraph.server.session;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A set of session keys on disk. The file is an array of 32-byte slots, which are used again:
 *
 * <pre>
 * 16 bytes  the key, or zeros in a free slot
 *  8 bytes  when it was added, in milliseconds since 1970
 *  8 bytes  zeros, so that no slot crosses a sector
 * </pre>
 *
 * <p>A write touches one slot, so a torn one harms no other. It needs no checksum: half a key
 * matches no session, and an erasure that is lost only asks a client for a needless rollback.
 */
final class SessionFile implements Closeable {
  private static final int SLOT_BYTES = 32;
  private static final UUID FREE = new UUID(0, 0);

  record Slot(int index, SessionKey key, long addedMillis) {}

  /** Neither handle is closed by an interrupt, as a {@code FileChannel} would be. */
  private record Handles(RandomAccessFile writes, AsynchronousFileChannel syncs) {}

  private final Path path;
  private final BitSet used = new BitSet();
  private @Nullable Handles handles;
  private boolean closed;
  private volatile long added;

  private final Object syncLock = new Object();
  private long syncedUpTo;
  private long failedUpTo;

  /** The file is made when the first key is added. */
  SessionFile(Path path) {
    this.path = path;
  }

  /** The keys that an earlier server left in the first {@code maxSlots} slots, oldest first. */
  synchronized List<Slot> load(int maxSlots) throws IOException {
    List<Slot> slots = new ArrayList<>();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      byte[] bytes = new byte[SLOT_BYTES];
      for (int i = 0; i < maxSlots && in.readNBytes(bytes, 0, SLOT_BYTES) == SLOT_BYTES; i++) {
        ByteBuffer slot = ByteBuffer.wrap(bytes);
        UUID digest = new UUID(slot.getLong(), slot.getLong());
        if (!digest.equals(FREE)) {
          used.set(i);
          slots.add(new Slot(i, new SessionKey(digest), slot.getLong()));
        }
      }
    } catch (NoSuchFileException none) {
      return List.of();
    }
    slots.sort(Comparator.comparingLong(Slot::addedMillis));
    return slots;
  }

  /** Returns the key's slot once it is on the disk. Threads that add together share a sync. */
  int add(SessionKey key) throws IOException {
    int index;
    long ticket;
    Handles file;
    synchronized (this) {
      file = open();
      index = used.nextClearBit(0);
      write(file, index, key.digest(), System.currentTimeMillis());
      used.set(index);
      ticket = added + 1;
      added = ticket;
    }
    try {
      sync(file, ticket);
    } catch (IOException e) {
      erase(index);
      throw e;
    }
    return index;
  }

  /** Frees a slot, without waiting for the disk. */
  synchronized void erase(int index) throws IOException {
    used.clear(index);
    write(open(), index, FREE, 0);
  }

  private static void write(Handles file, int index, UUID digest, long millis) throws IOException {
    ByteBuffer slot = ByteBuffer.allocate(SLOT_BYTES);
    slot.putLong(digest.getMostSignificantBits()).putLong(digest.getLeastSignificantBits());
    file.writes().seek((long) index * SLOT_BYTES);
    file.writes().write(slot.putLong(millis).array());
  }

  private void sync(Handles file, long ticket) throws IOException {
    synchronized (syncLock) {
      // After a failed sync the system may drop the pages, and report success the next time.
      if (ticket <= failedUpTo) {
        throw new IOException("a sync of " + path + " failed");
      }
      if (ticket > syncedUpTo) {
        long covered = added;
        try {
          file.syncs().force(false);
        } catch (IOException e) {
          failedUpTo = added;
          throw e;
        }
        syncedUpTo = covered;
      }
    }
  }

  private Handles open() throws IOException {
    if (closed) {
      throw new IOException("the server is stopping");
    }
    if (handles == null) {
      RandomAccessFile writes = new RandomAccessFile(path.toFile(), "rw");
      try {
        syncFolder();
        handles = new Handles(writes, AsynchronousFileChannel.open(path, StandardOpenOption.WRITE));
      } catch (IOException e) {
        writes.close();
        throw e;
      }
    }
    return handles;
  }

  private void syncFolder() throws IOException {
    // Windows cannot open a folder.
    if (File.separatorChar == '/') {
      try (AsynchronousFileChannel folder =
          AsynchronousFileChannel.open(path.resolveSibling("."), StandardOpenOption.READ)) {
        folder.force(true);
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    if (handles != null) {
      try {
        handles.syncs().close();
      } finally {
        handles.writes().close();
      }
    }
  }
}
