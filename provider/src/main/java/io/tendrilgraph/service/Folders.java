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

  /** Throws StoreException unless a graph was made in the folder. */
  public static void requireGraph(Path folder) {
    if (!Files.exists(folder.resolve(FileNames.MANIFEST))) {
      throw new StoreException("There is no graph in " + folder);
    }
  }

  /** Says what the copy holds. */
  public static String backup(Path folder, Path target) {
    return Backup.run(new LocalDisk(folder), new LocalDisk(target)).toString();
  }
}
