package io.tendrilgraph.store.folder;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.log.LogExtent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads every byte of a store's files, and compares it with its checksum. */
public final class FolderCheck {
  private FolderCheck() {}

  /** Throws the first fault, with those of other files as suppressed exceptions. */
  public static FolderSummary run(Disk disk) {
    try (HeldFiles held = HeldFiles.open(disk)) {
      return new FolderSummary(
          held.bytes(), LogExtent.lastCommit(disk, held.manifest, verify(held)));
    } catch (IOException e) {
      throw new StoreException("Cannot read the graph in " + disk.path("") + ": " + e, e);
    }
  }

  /** Returns the sound part of each log. */
  static List<LogExtent> verify(HeldFiles held) {
    List<StoreException> faults = new ArrayList<>();
    List<LogExtent> logs = held.verify(faults::add);
    if (faults.isEmpty()) {
      return logs;
    }
    StoreException first = faults.remove(0);
    faults.forEach(first::addSuppressed);
    throw first;
  }
}
