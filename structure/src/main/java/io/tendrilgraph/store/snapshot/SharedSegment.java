package io.tendrilgraph.store.snapshot;

import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.segment.Segment;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A reference-counted segment, which is unmapped when the last list releases it. */
public final class SharedSegment {
  private static final Logger LOG = LoggerFactory.getLogger(SharedSegment.class);

  private final Segment segment;
  private final long lastCommit;
  private final List<IndexKey> attempted;
  private final Disk disk;
  private final AtomicInteger holders = new AtomicInteger();
  private volatile boolean obsolete;

  /** Takes the indexes that the segment was written for, if this process wrote it. */
  public SharedSegment(Segment segment, long lastCommit, List<IndexKey> attempted, Disk disk) {
    this.attempted = attempted;
    this.lastCommit = lastCommit;
    this.segment = segment;
    this.disk = disk;
  }

  public Segment segment() {
    return segment;
  }

  /** No row of the segment has a higher revision. */
  public long lastCommit() {
    return lastCommit;
  }

  /** Whether the segment lacks an index that rewriting it may add. */
  public boolean awaitsIndex(IndexKey index) {
    return segment.indexSize(index) < 0 && !attempted.contains(index);
  }

  void retain() {
    holders.incrementAndGet();
  }

  /** Marks the file for deletion at the last release. The manifest must no longer name it. */
  public void markObsolete() {
    obsolete = true;
  }

  void release() {
    if (holders.decrementAndGet() > 0) {
      return;
    }
    // Never throws: the last holder may be a transaction whose commit has just succeeded.
    try {
      segment.close();
    } catch (RuntimeException e) {
      LOG.warn("Could not close {}", disk.path(segment.name()), e);
    }
    if (obsolete) {
      disk.discard(segment.name());
    }
  }
}
