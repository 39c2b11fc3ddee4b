package io.tendrilgraph.store.folder;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.log.CommitLog;
import io.tendrilgraph.store.log.LogExtent;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies a store as it was after one commit. The copy cannot be opened until it is complete. */
public final class Backup {
  private final HeldFiles source;
  private final Disk target;

  private Backup(HeldFiles source, Disk target) {
    this.source = source;
    this.target = target;
  }

  /** Checks the source, and copies it to a folder that is missing or empty. */
  public static FolderSummary run(Disk from, Disk to) {
    try (HeldFiles source = HeldFiles.open(from)) {
      requireEmpty(to);
      List<LogExtent> logs = FolderCheck.verify(source);
      long commit = LogExtent.lastCommit(from, source.manifest, logs);
      Closeable lock = to.lock();
      try (lock) {
        requireEmpty(to);
        return new FolderSummary(new Backup(source, to).copyOrRemove(logs), commit);
      }
    } catch (IOException e) {
      throw new StoreException(
          "Cannot back up " + from.path("") + " to " + to.path("") + ": " + LocalDisk.describe(e),
          e);
    }
  }

  private static void requireEmpty(Disk disk) throws IOException {
    if (Files.exists(disk.path("")) && !disk.list().stream().allMatch(FileNames.LOCK::equals)) {
      throw new StoreException("Cannot back up to " + disk.path("") + ": the folder is not empty");
    }
  }

  private long copyOrRemove(List<LogExtent> logs) throws IOException {
    try {
      return copy(logs);
    } catch (IOException | RuntimeException e) {
      try {
        target.delete(FileNames.MANIFEST);
        target.delete(FileNames.NEXT_MANIFEST);
        target.delete(FileNames.UNOPENED_BACKUP);
        for (String name : source.manifest.files()) {
          target.delete(name);
        }
      } catch (IOException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  /** Returns the bytes copied. */
  private long copy(List<LogExtent> logs) throws IOException {
    Map<String, LogExtent> extents = new HashMap<>();
    logs.forEach(log -> extents.put(FileNames.log(log.number()), log));
    long bytes = 0;
    for (String name : source.manifest.files()) {
      DiskFile original = source.file(name);
      LogExtent extent = extents.get(name);
      try (DiskFile copy = target.open(name)) {
        if (extent == null) {
          original.copyTo(copy, 0, original.length());
        } else {
          CommitLog.copy(original, copy, source.manifest.store(), extent);
        }
        copy.sync();
        bytes += copy.length();
      }
    }
    target.open(FileNames.UNOPENED_BACKUP).close();
    target.syncFolder();
    source.manifest.write(target);
    return bytes;
  }
}
