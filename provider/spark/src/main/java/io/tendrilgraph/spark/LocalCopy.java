package io.tendrilgraph.spark;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.Store;
import io.tendrilgraph.store.StoreSettings;
import io.tendrilgraph.store.chronicle.Prerequisites;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.folder.FolderCheck;
import io.tendrilgraph.store.read.ForkedReader;
import io.tendrilgraph.store.read.GraphReader;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileUtil;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A backup on an executor's own disk, shared by the tasks that read it at the same time.
 *
 * <p>Chronicle cannot map the backup itself: it opens a file for writing, takes a lock on it, and
 * changes a lock word in it on each lookup. The copy is whole, since the edges and neighbours of
 * any range of vertices lie all over the files.
 */
final class LocalCopy {
  /** A backup, and the settings that say how to read its ids and values. */
  record Source(BackupFolder folder, boolean integerIds, Set<String> serializableClasses)
      implements Serializable {}

  /** Its lock also guards each copy's count of leases. */
  private static final Map<Source, LocalCopy> IN_USE = new HashMap<>();

  private final Source source;
  private final Path folder;
  private final Map<Integer, List<VertexRange>> rangesByCount = new HashMap<>();
  private int leases;
  private @Nullable ForkedReader graph;

  private LocalCopy(Source source, Path scratch) {
    this.source = source;
    this.folder = scratch.toAbsolutePath().resolve("tendril-" + UUID.randomUUID());
  }

  /** Joins this JVM's copy of a backup, or makes one under {@code scratch}. */
  static Lease lease(Source source, Configuration hadoop, Path scratch) {
    // Before a copy that may take minutes.
    Prerequisites.ensure();
    LocalCopy copy;
    synchronized (IN_USE) {
      copy = IN_USE.computeIfAbsent(source, missing -> new LocalCopy(missing, scratch));
      copy.leases++;
    }
    try {
      return new Lease(copy, copy.fork(hadoop));
    } catch (RuntimeException | Error e) {
      copy.release();
      throw e;
    }
  }

  /** One task's hold on a copy. Close it once. */
  record Lease(LocalCopy copy, ForkedReader reader) implements AutoCloseable {
    /** One of {@code count} ranges, which are the same in every JVM. */
    VertexRange range(int index, int count) {
      return copy.ranges(reader, count).get(index);
    }

    @Override
    public void close() {
      reader.close();
      copy.release();
    }
  }

  private synchronized List<VertexRange> ranges(GraphReader reader, int count) {
    return rangesByCount.computeIfAbsent(count, parts -> VertexRange.split(reader, parts));
  }

  /** A failure is not remembered: it may only mean that the task which was copying was killed. */
  private synchronized ForkedReader fork(Configuration hadoop) {
    if (graph == null) {
      try {
        delete();
        Files.createDirectories(folder);
        source.folder().copyTo(folder, hadoop);
        graph = open();
      } catch (IOException | StoreException e) {
        throw source.folder().refusal(e, folder);
      }
    }
    return graph.fork();
  }

  private ForkedReader open() {
    Disk disk = new LocalDisk(folder);
    FolderCheck.run(disk);
    ValueCodec codec = ValueCodec.allowing(source.serializableClasses());
    Store store =
        Store.open(
            disk, StoreSettings.DEFAULTS, source.integerIds() ? codec.withIntegerIds() : codec);
    try {
      GraphAccess transaction = store.begin();
      ForkedReader reader = transaction.fork();
      transaction.rollback();
      return reader;
    } finally {
      // The reader keeps the segments mapped, and the store's threads have nothing to do.
      store.closeWithoutCheckpoint();
    }
  }

  private void release() {
    synchronized (IN_USE) {
      if (--leases > 0) {
        return;
      }
      IN_USE.remove(source);
    }
    synchronized (this) {
      if (graph != null) {
        graph.close();
      }
      delete();
    }
  }

  private void delete() {
    if (Files.exists(folder) && !FileUtil.fullyDelete(folder.toFile())) {
      LoggerFactory.getLogger(LocalCopy.class).warn("Could not delete {}", folder);
    }
  }
}
