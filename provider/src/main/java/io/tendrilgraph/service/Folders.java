package io.tendrilgraph.service;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.folder.Backup;
import io.tendrilgraph.store.folder.FolderCheck;
import java.nio.file.Files;
import java.nio.file.Path;

/** Work on a graph's folder that does not open the graph, and so may run beside its owner. */
public final class Folders {
  private Folders() {}

  /** Says what the folder holds, or throws its first fault with the others suppressed. */
  public static String check(Path folder) {
    return FolderCheck.run(new LocalDisk(folder)).toString();
  }

  public static boolean hasGraph(Path folder) {
    return Files.exists(folder.resolve(FileNames.MANIFEST));
  }

  /** Whether a graph failed to open because another process has its folder. */
  public static boolean saysInUse(Exception failure) {
    return String.valueOf(failure.getMessage()).endsWith(LocalDisk.IN_USE);
  }

  /** Throws StoreException unless a graph was made in the folder. */
  public static void requireGraph(Path folder) {
    if (!hasGraph(folder)) {
      throw new StoreException("There is no graph in " + folder);
    }
  }

  /** Says what the copy holds. */
  public static String backup(Path folder, Path target) {
    return Backup.run(new LocalDisk(folder), new LocalDisk(target)).toString();
  }
}
