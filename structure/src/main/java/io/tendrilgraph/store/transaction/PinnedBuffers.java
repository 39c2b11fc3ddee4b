package io.tendrilgraph.store.transaction;

import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.snapshot.SegmentList;
import io.tendrilgraph.store.snapshot.Snapshot;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Bounds the heap that open transactions hold in buffers which the store has since sealed. Past the
 * budget, the oldest snapshots are spilled to segments of their own, and their readers go on there.
 * A reader whose snapshot cannot be spilled is expired.
 */
public final class PinnedBuffers {
  private static final Logger LOG = LoggerFactory.getLogger(PinnedBuffers.class);

  /** Each spill costs as much as a checkpoint, and holds up the next. */
  private static final int MAX_IDLE_SPILLS_AT_ONCE = 8;

  /** Each spilled snapshot keeps a file open. */
  private static final int MAX_SPILLED = 128;

  /** A transaction or a forked reader. Any thread may call these methods. */
  public interface Reader {
    /** Null once the reader has ended or expired, or while it commits. */
    @Nullable Snapshot movableSnapshot();

    /** Whether it has been used since the last call. */
    boolean pollUsed();

    /** Goes on in a pinned snapshot of the same graph, on which it takes its own pin. */
    void moveTo(Snapshot same);

    /** Drops its snapshot, and fails with this message until it is ended. */
    void expire(String reason);
  }

  /** Seals a pinned snapshot's buffers, and gives the result pinned. */
  public interface Spiller {
    Snapshot spill(Snapshot snapshot) throws IOException;
  }

  private record VersionKey(long commit, Buffer buffer) {}

  /** The readers that see the same rows in the same buffers. */
  private static final class Version {
    final List<Reader> readers = new ArrayList<>();
    final Snapshot snapshot;
    boolean used;

    Version(Snapshot snapshot) {
      this.snapshot = snapshot;
    }
  }

  private final long budget;
  private final CommitPipeline pipeline;
  private final Spiller spiller;

  /** Weak, so that a transaction which nobody ends can still be collected. */
  private final Set<WeakReference<Reader>> readers = ConcurrentHashMap.newKeySet();

  private final List<SegmentList> spilled = new ArrayList<>();

  public PinnedBuffers(long budget, CommitPipeline pipeline, Spiller spiller) {
    this.budget = budget;
    this.pipeline = pipeline;
    this.spiller = spiller;
  }

  /** Starts to count a reader. Returns the action that stops it. */
  public Runnable track(Reader reader) {
    WeakReference<Reader> entry = new WeakReference<>(reader);
    readers.add(entry);
    return () -> readers.remove(entry);
  }

  /** Brings the buffers within the budget. One call may run at a time. */
  public void trim() {
    spilled.removeIf(list -> !list.isPinned());
    List<Version> versions = versionsOldestFirst();
    long excess = weight(versions) - budget;
    int idleSpills = 0;
    for (int i = 0; excess > 0 && !pipeline.isClosed() && i < versions.size(); ) {
      Version version = versions.get(i);
      boolean moved = (version.used || idleSpills++ < MAX_IDLE_SPILLS_AT_ONCE) && spill(version);
      // A reader that is in use is expired only at twice the budget.
      if (!moved && version.used && excess <= budget) {
        i++;
        continue;
      }
      if (!moved) {
        version.readers.forEach(reader -> reader.expire(expiry()));
      }
      versions.remove(i);
      excess = weight(versions) - budget;
    }
  }

  private List<Version> versionsOldestFirst() {
    Map<VersionKey, Version> versions = new HashMap<>();
    for (WeakReference<Reader> entry : readers) {
      Reader reader = entry.get();
      Snapshot snapshot = reader == null ? null : reader.movableSnapshot();
      if (reader != null && snapshot != null && holdsSealedRows(snapshot)) {
        Version version =
            versions.computeIfAbsent(
                new VersionKey(snapshot.commit, snapshot.buffer), key -> new Version(snapshot));
        version.readers.add(reader);
        version.used |= reader.pollUsed();
      }
    }
    List<Version> sorted = new ArrayList<>(versions.values());
    sorted.sort(Comparator.comparingLong(version -> version.snapshot.commit));
    return sorted;
  }

  private boolean holdsSealedRows(Snapshot snapshot) {
    Buffer active = pipeline.published().buffer;
    return snapshot.buffers().stream()
        .anyMatch(buffer -> buffer.rows() > 0 && !buffer.isRelatedTo(active));
  }

  /** The heap that the versions hold beyond what the store itself does. */
  private long weight(List<Version> versions) {
    Collection<Buffer> current = pipeline.published().buffers();
    Set<Buffer> all = new HashSet<>(current);
    versions.forEach(version -> all.addAll(version.snapshot.buffers()));
    return Buffer.weightTogether(all) - Buffer.weightTogether(current);
  }

  private boolean spill(Version version) {
    if (spilled.size() >= MAX_SPILLED) {
      return false;
    }
    for (Reader reader : version.readers) {
      Snapshot snapshot = reader.movableSnapshot();
      if (snapshot != null && snapshot.segments.tryPin()) {
        try {
          Snapshot sealed = spiller.spill(snapshot);
          try {
            spilled.add(sealed.segments);
            version.readers.forEach(each -> each.moveTo(sealed));
          } finally {
            sealed.segments.unpin();
          }
          return true;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          LOG.warn("Could not move an old snapshot to the disk: {}", e.toString());
          return false;
        } finally {
          snapshot.segments.unpin();
        }
      }
    }
    // All its readers have ended meanwhile.
    return true;
  }

  private String expiry() {
    return "The transaction was rolled back: it stayed open while much else was committed, and the"
        + " old snapshots of open transactions took more than "
        + budget
        + " bytes of heap. Roll back to begin again, and end each transaction when its work is"
        + " done, even if it only reads.";
  }
}
