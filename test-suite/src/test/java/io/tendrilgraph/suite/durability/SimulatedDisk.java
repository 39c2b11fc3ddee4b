package io.tendrilgraph.suite.durability;

import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.LocalDisk;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A real folder that keeps track of what has been synced, in files and in the folder's entries. It
 * can fail any change, and tell what a power cut would leave. Changes happen one at a time.
 */
final class SimulatedDisk implements Disk {
  /**
   * Is told of each opening and change, such as "sync log-00000001", before it is made. It may fail
   * it.
   */
  interface Watcher {
    void before(String change) throws IOException;
  }

  private final Disk real;
  private final Map<String, SimulatedFile> shown = new TreeMap<>();
  private final Map<String, SimulatedFile> durable = new TreeMap<>();
  private final List<Consumer<Map<String, SimulatedFile>>> unsyncedEntries = new ArrayList<>();
  private Watcher watcher = change -> {};

  /** What the folder already holds counts as synced. */
  SimulatedDisk(Path folder) throws IOException {
    real = new LocalDisk(Files.createDirectories(folder));
    for (String name : real.list()) {
      track(name).sync();
    }
    syncEntries();
  }

  synchronized void watch(Watcher newWatcher) {
    watcher = newWatcher;
  }

  /** The files after a power cut that each unsynced sector and entry survives with some chance. */
  synchronized Map<String, byte[]> afterPowerCut(Random random, double survival) {
    Map<String, SimulatedFile> entries = new TreeMap<>(durable);
    for (Consumer<Map<String, SimulatedFile>> change : unsyncedEntries) {
      if (random.nextDouble() < survival) {
        change.accept(entries);
      }
    }
    Map<String, byte[]> image = new TreeMap<>();
    entries.forEach((name, file) -> image.put(name, file.afterPowerCut(random, survival)));
    return image;
  }

  private SimulatedFile track(String name) throws IOException {
    if (!shown.containsKey(name)) {
      SimulatedFile created = new SimulatedFile();
      changeEntries(entries -> entries.put(name, created));
    }
    shown.get(name).adopt(Files.readAllBytes(path(name)));
    return shown.get(name);
  }

  private void changeEntries(Consumer<Map<String, SimulatedFile>> change) {
    change.accept(shown);
    unsyncedEntries.add(change);
  }

  private void syncEntries() {
    unsyncedEntries.forEach(change -> change.accept(durable));
    unsyncedEntries.clear();
  }

  @Override
  public Path path(String name) {
    return real.path(name);
  }

  @Override
  public Closeable lock() throws IOException {
    return real.lock();
  }

  @Override
  public List<String> list() throws IOException {
    return real.list();
  }

  @Override
  public synchronized DiskFile openToRead(String name) throws IOException {
    watcher.before("read " + name);
    return real.openToRead(name);
  }

  @Override
  public synchronized DiskFile open(String name) throws IOException {
    watcher.before("open " + name);
    DiskFile file = real.open(name);
    return new Handle(name, file, track(name));
  }

  @Override
  public synchronized void rename(String from, String to) throws IOException {
    watcher.before("rename " + from);
    real.rename(from, to);
    SimulatedFile file = shown.get(from);
    changeEntries(
        entries -> {
          entries.remove(from);
          entries.put(to, file);
        });
  }

  @Override
  public synchronized void delete(String name) throws IOException {
    watcher.before("delete " + name);
    real.delete(name);
    changeEntries(entries -> entries.remove(name));
  }

  @Override
  public synchronized void syncFolder() throws IOException {
    watcher.before("sync folder");
    syncEntries();
  }

  private final class Handle implements DiskFile {
    private final String name;
    private final DiskFile file;
    private final SimulatedFile model;

    Handle(String name, DiskFile file, SimulatedFile model) {
      this.name = name;
      this.file = file;
      this.model = model;
    }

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
      synchronized (SimulatedDisk.this) {
        // A write that fails gets half way, if that takes new space.
        int written = position + length > file.length() ? length / 2 : 0;
        try {
          watcher.before("write " + name);
          written = length;
        } finally {
          if (written > 0) {
            file.write(position, bytes, from, written);
            model.write(position, bytes, from, written);
          }
        }
      }
    }

    @Override
    public void truncate(long length) throws IOException {
      synchronized (SimulatedDisk.this) {
        watcher.before("truncate " + name);
        file.truncate(length);
        model.truncate(length);
      }
    }

    @Override
    public void sync() throws IOException {
      synchronized (SimulatedDisk.this) {
        try {
          watcher.before("sync " + name);
          model.sync();
        } finally {
          model.forgetUnsynced();
        }
      }
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
