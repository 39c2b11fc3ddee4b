package io.tendrilgraph.store.log;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.FileNames;
import java.util.List;

/**
 * The sound part of a log.
 *
 * @param synced how much of it is known to be on the disk
 * @param end where its last whole record ends
 * @param firstCommit the number of its first commit, or 0 if it has none
 * @param commits how many commits it holds
 */
public record LogExtent(long number, long synced, long end, long firstCommit, long commits) {
  /** The extent of a new, empty log. */
  public static LogExtent empty(long number) {
    return new LogExtent(number, SyncMark.END, SyncMark.END, 0, 0);
  }

  /** Checks that a manifest's logs, oldest first, leave no commit out. Returns the last commit. */
  public static long lastCommit(Disk disk, Manifest manifest, List<LogExtent> logs) {
    long commit = manifest.commit();
    for (LogExtent log : logs) {
      if (log.commits > 0 && log.firstCommit != commit + 1) {
        // A gap at the start of one log means that the one before has lost its end.
        throw new DamagedFileException(
            disk.path(FileNames.log(Math.max(manifest.firstLog(), log.number - 1))),
            "commit " + (commit + 1) + " is missing");
      }
      commit += log.commits;
    }
    return commit;
  }
}
