package io.tendrilgraph.store.maintenance;

import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.log.Manifest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;

/**
 * Keeps the manifest on the disk in step with the store in memory. The caller must serialize its
 * calls.
 *
 * <p>After a swap fails part way, the disk may hold the old manifest or the new. The manifest is
 * then <em>in doubt</em>, and the files of both are kept until the old one has been written again.
 */
final class ManifestWriter {
  private final Disk disk;
  private volatile Manifest current;
  private volatile boolean inDoubt;

  /** Segments that only a manifest in doubt names. */
  private final List<String> orphans = new ArrayList<>();

  ManifestWriter(Disk disk, Manifest current) {
    this.disk = disk;
    this.current = current;
  }

  /** The manifest that describes the store in memory. */
  Manifest current() {
    return current;
  }

  boolean isInDoubt() {
    return inDoubt;
  }

  /**
   * Writes the next manifest, then makes the same change in memory.
   *
   * @param applied tells whether {@code apply} took effect, even if it threw
   */
  void swap(Manifest next, Runnable apply, BooleanSupplier applied) throws IOException {
    try {
      next.prepare(disk);
      inDoubt = true;
      Manifest.install(disk);
      apply.run();
    } catch (IOException | RuntimeException | Error e) {
      if (!applied.getAsBoolean()) {
        undo();
      }
      throw e;
    } finally {
      if (applied.getAsBoolean()) {
        current = next;
        inDoubt = false;
      }
    }
    discardOrphans();
  }

  /** Deletes a closed segment that no swap has added, once no manifest on the disk can name it. */
  void abandon(String segment) {
    if (inDoubt) {
      orphans.add(segment);
    } else {
      disk.discard(segment);
    }
  }

  private void undo() {
    try {
      repair();
    } catch (IOException | RuntimeException e) {
      LoggerFactory.getLogger(ManifestWriter.class).debug("The manifest stays in doubt", e);
    }
    disk.discard(FileNames.NEXT_MANIFEST);
  }

  /** Ends any doubt by writing the current manifest again, and deletes what failed swaps left. */
  void repair() throws IOException {
    if (inDoubt) {
      current.write(disk);
      inDoubt = false;
    }
    discardOrphans();
  }

  private void discardOrphans() {
    orphans.forEach(disk::discard);
    orphans.clear();
  }
}
