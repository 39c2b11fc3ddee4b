package io.tendrilgraph.store.folder;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.chronicle.PageFile;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.log.LogExtent;
import io.tendrilgraph.store.log.LogReader;
import io.tendrilgraph.store.log.Manifest;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A manifest, and an open handle on each of its files that exists. */
final class HeldFiles implements Closeable {
  final Manifest manifest;

  private final Disk disk;
  private final Map<String, DiskFile> files = new HashMap<>();

  private HeldFiles(Disk disk, Manifest manifest) {
    this.disk = disk;
    this.manifest = manifest;
  }

  static HeldFiles open(Disk disk) throws IOException {
    Manifest manifest = readManifest(disk);
    while (true) {
      HeldFiles held = new HeldFiles(disk, manifest);
      try {
        if (held.openAll()) {
          return held;
        }
        // Either a file is lost, or the owner has replaced it in the meantime.
        manifest = readManifest(disk);
        if (manifest.files().equals(held.manifest.files())) {
          return held;
        }
      } catch (IOException | RuntimeException e) {
        held.close();
        throw e;
      }
      held.close();
    }
  }

  private static Manifest readManifest(Disk disk) throws IOException {
    try {
      return Manifest.read(disk);
    } catch (NoSuchFileException e) {
      if (Files.isDirectory(disk.path("")) && disk.list().stream().anyMatch(FileNames::isData)) {
        throw new DamagedFileException(disk.path(FileNames.MANIFEST), "it is missing", e);
      }
      throw new StoreException("There is no graph in " + disk.path(""), e);
    }
  }

  /** Returns whether all were there. */
  private boolean openAll() throws IOException {
    boolean complete = true;
    for (String name : manifest.files()) {
      try {
        files.put(name, disk.openToRead(name));
      } catch (NoSuchFileException e) {
        complete = false;
      }
    }
    return complete;
  }

  DiskFile file(String name) {
    DiskFile file = files.get(name);
    if (file == null) {
      throw new DamagedFileException(disk.path(name), "it is missing");
    }
    return file;
  }

  /**
   * Reads every byte of every file, and gives each fault to {@code faults}.
   *
   * @return the sound part of each log that has one, oldest first
   */
  List<LogExtent> verify(Consumer<StoreException> faults) {
    List<LogExtent> logs = new ArrayList<>();
    // Newest first: once a log has a commit, the one before it is complete.
    for (long log = manifest.lastLog(); log >= manifest.firstLog(); log--) {
      long number = log;
      read(
          FileNames.log(log),
          (file, path) ->
              logs.add(
                  0,
                  LogReader.replay(file, path, manifest.store(), number, (commit, payload) -> {})),
          faults);
    }
    for (String name : manifest.segments()) {
      read(name, (file, path) -> PageFile.verify(file, path, manifest.store()), faults);
    }
    return logs;
  }

  private interface Reading {
    void run(DiskFile file, Path path) throws IOException;
  }

  private void read(String name, Reading reading, Consumer<StoreException> faults) {
    try {
      reading.run(file(name), disk.path(name));
    } catch (StoreException e) {
      faults.accept(e);
    } catch (IOException e) {
      faults.accept(new DamagedFileException(disk.path(name), "it cannot be read: " + e, e));
    }
  }

  /** The present size of the files. */
  long bytes() throws IOException {
    long bytes = 0;
    for (DiskFile file : files.values()) {
      bytes += file.length();
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    for (DiskFile file : files.values()) {
      file.close();
    }
  }
}
