package io.tendrilgraph.store;

import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.LocalDisk;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;

/** A real folder that tells a watcher of each change before making it. */
public final class WatchedDisk implements Disk {
  /** May throw or wait. An operation reads like "sync log-00000001". */
  public interface Watcher {
    void before(String operation) throws IOException;
  }

  private final Disk disk;
  private final Watcher watcher;
  private long totalSpace = Long.MAX_VALUE;
  private LongSupplier usableSpace = () -> Long.MAX_VALUE;

  public WatchedDisk(Path folder, Watcher watcher) {
    this.disk = new LocalDisk(folder);
    this.watcher = watcher;
  }

  /** Reports this size and free space, but does not enforce them. */
  public WatchedDisk withSpace(long total, LongSupplier usable) {
    totalSpace = total;
    usableSpace = usable;
    return this;
  }

  @Override
  public long totalSpace() {
    return totalSpace;
  }

  @Override
  public long usableSpace() {
    return usableSpace.getAsLong();
  }

  @Override
  public Path path(String name) {
    return disk.path(name);
  }

  @Override
  public Closeable lock() throws IOException {
    return disk.lock();
  }

  @Override
  public List<String> list() throws IOException {
    return disk.list();
  }

  @Override
  public void rename(String from, String to) throws IOException {
    watcher.before("rename " + from);
    disk.rename(from, to);
  }

  @Override
  public void delete(String name) throws IOException {
    watcher.before("delete " + name);
    disk.delete(name);
  }

  @Override
  public void syncFolder() throws IOException {
    watcher.before("sync folder");
    disk.syncFolder();
  }

  @Override
  public DiskFile openToRead(String name) throws IOException {
    return disk.openToRead(name);
  }

  @Override
  public DiskFile open(String name) throws IOException {
    DiskFile file = disk.open(name);
    return new DiskFile() {
      @Override
      public long length() throws IOException {
        return file.length();
      }

      @Override
      public void read(long position, byte[] into, int length) throws IOException {
        file.read(position, into, length);
      }

      @Override
      public void write(long position, byte[] bytes, int from, int length) throws IOException {
        watcher.before("write " + name);
        file.write(position, bytes, from, length);
      }

      @Override
      public void truncate(long length) throws IOException {
        file.truncate(length);
      }

      @Override
      public void sync() throws IOException {
        watcher.before("sync " + name);
        file.sync();
      }

      @Override
      public void close() throws IOException {
        file.close();
      }
    };
  }
}
