package io.tendrilgraph.spark;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.log.Manifest;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A backup on shared storage, described well enough to notice if another takes its place.
 *
 * @param commit the last commit in its segments
 * @param lengths the length of each of its files, by name
 */
record BackupFolder(URI location, UUID store, long commit, Map<String, Long> lengths)
    implements Serializable {

  /** Reads the folder's listing and manifest, and refuses all but a whole, unopened backup. */
  static BackupFolder at(String location, Configuration hadoop) {
    try {
      Path folder = new Path(location);
      FileSystem files = folder.getFileSystem(hadoop);
      return describe(files, files.makeQualified(folder));
    } catch (IOException | StoreException e) {
      throw refusal(location, e.getMessage(), e);
    }
  }

  private static BackupFolder describe(FileSystem files, Path folder) throws IOException {
    Map<String, Long> found = list(files, folder);
    if (!found.containsKey(FileNames.MANIFEST)) {
      throw new StoreException("it has no manifest, so it holds no graph or an unfinished copy");
    }
    Manifest manifest;
    try (InputStream in = files.open(new Path(folder, FileNames.MANIFEST))) {
      manifest = Manifest.parse(java.nio.file.Path.of(FileNames.MANIFEST), in.readAllBytes());
    }
    if (!found.containsKey(FileNames.UNOPENED_BACKUP)) {
      throw new StoreException(
          "it is a graph's own folder, or a backup that has been opened as one, and so may change."
              + " Make a backup of it with 'tendril backup', and read that.");
    }
    Map<String, Long> lengths = new TreeMap<>();
    lengths.put(FileNames.MANIFEST, found.get(FileNames.MANIFEST));
    for (String name : manifest.files()) {
      Long length = found.get(name);
      if (length == null) {
        throw new DamagedFileException(java.nio.file.Path.of(name), "it is missing");
      }
      lengths.put(name, length);
    }
    return new BackupFolder(folder.toUri(), manifest.store(), manifest.commit(), lengths);
  }

  private static Map<String, Long> list(FileSystem files, Path folder) throws IOException {
    Map<String, Long> lengths = new HashMap<>();
    try {
      for (FileStatus file : files.listStatus(folder)) {
        lengths.put(file.getPath().getName(), file.getLen());
      }
    } catch (FileNotFoundException e) {
      throw new StoreException("there is no such folder", e);
    }
    return lengths;
  }

  /** Copies the files as they are, and fails unless the folder is still the one described. */
  void copyTo(java.nio.file.Path target, Configuration hadoop) throws IOException {
    Path folder = new Path(location);
    FileSystem files = folder.getFileSystem(hadoop);
    requireUnchanged(files, folder);
    for (String name : lengths.keySet()) {
      try (InputStream in = files.open(new Path(folder, name))) {
        Files.copy(in, target.resolve(name));
      }
    }
    requireUnchanged(files, folder);
  }

  private void requireUnchanged(FileSystem files, Path folder) throws IOException {
    if (!equals(describe(files, folder))) {
      throw new StoreException("it has changed since the job began");
    }
  }

  /** The error for a fault met while making or opening the copy in {@code local}. */
  StoreException refusal(Exception fault, java.nio.file.Path local) {
    String reason =
        fault instanceof StoreException
            ? String.valueOf(fault.getMessage()).replace(local + File.separator, "")
            : "copying it to " + local + " failed: " + fault;
    return refusal(new Path(location).toString(), reason, fault);
  }

  private static StoreException refusal(String location, @Nullable String reason, Exception cause) {
    return new StoreException("Cannot read the backup in " + location + ": " + reason, cause);
  }
}
