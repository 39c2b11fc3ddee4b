package io.tendrilgraph.service;

import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.folder.Backup;
import io.tendrilgraph.store.folder.FolderCheck;
import java.nio.file.Path;

/** Work on a graph's folder that does not open the graph, and so may run beside its owner. */
public final class Folders {
  private Folders() {}

  /** Says what the folder holds, or throws its first fault with the others suppressed. */
  public static String check(Path folder) {
    return FolderCheck.run(new LocalDisk(folder)).toString();
  }

  /** Says what the copy holds. */
  public static String backup(Path folder, Path target) {
    return Backup.run(new LocalDisk(folder), new LocalDisk(target)).toString();
  }
}
