package io.tendrilgraph.store.log;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.catalog.Names;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.Checksums;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.FileStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What a store consists of.
 *
 * @param commit the last commit that the segments and the catalog hold
 * @param firstLog the oldest log with later commits; above {@code lastLog} while there is no log
 */
public record Manifest(
    UUID store,
    long commit,
    long firstLog,
    long lastLog,
    List<String> segments,
    Counters counters,
    Names names,
    Catalog catalog) {

  /** The manifest of a new store. */
  public static Manifest empty() {
    Names names = new Names();
    return new Manifest(
        UUID.randomUUID(), 0, 1, 0, List.of(), new Counters(), names, new Catalog(names));
  }

  public Manifest withNextLog() {
    return new Manifest(store, commit, firstLog, lastLog + 1, segments, counters, names, catalog);
  }

  public Manifest withSegments(List<String> files) {
    return new Manifest(store, commit, firstLog, lastLog, files, counters, names, catalog);
  }

  public Manifest withCommit(long last) {
    return new Manifest(store, last, firstLog, lastLog, segments, counters, names, catalog);
  }

  /** Leaves only the last log, since the segments hold all commits up to {@code lastCommit}. */
  public Manifest checkpointed(long lastCommit, Catalog lastCatalog) {
    return new Manifest(
        store, lastCommit, lastLog, lastLog, segments, counters, names, lastCatalog);
  }

  /**
   * The one list of the files that make up the store, beside the manifest: what opening requires
   * and keeps, what a check reads, and what a backup holds. All but the logs never change.
   */
  public List<String> files() {
    return Stream.concat(
            LongStream.rangeClosed(firstLog, lastLog).mapToObj(FileNames::log), segments.stream())
        .toList();
  }

  /** Replaces the folder's manifest, atomically and durably. */
  public void write(Disk disk) throws IOException {
    prepare(disk);
    install(disk);
  }

  /** The first half of {@link #write}, which leaves the folder's manifest as it is. */
  public void prepare(Disk disk) throws IOException {
    ByteSink out = new ByteSink();
    FileStamp.MANIFEST.write(out, store);
    out.putCount(commit);
    out.putCount(firstLog);
    out.putCount(lastLog);
    out.putCount(segments.size());
    segments.forEach(out::putText);
    counters.write(out);
    names.write(out);
    catalog.write(out);
    out.putChecksum();
    try (DiskFile file = disk.open(FileNames.NEXT_MANIFEST)) {
      file.write(0, out);
      file.truncate(out.size());
      file.sync();
    }
  }

  /** The second half of {@link #write}. If it fails, the folder may have either manifest. */
  public static void install(Disk disk) throws IOException {
    disk.rename(FileNames.NEXT_MANIFEST, FileNames.MANIFEST);
    disk.syncFolder();
  }

  public static Manifest read(Disk disk) throws IOException {
    Path path = disk.path(FileNames.MANIFEST);
    byte[] bytes;
    try (DiskFile file = disk.openToRead(FileNames.MANIFEST)) {
      if (file.length() > ByteSink.MAX_SIZE) {
        throw new DamagedFileException(path, "it is too large to be a manifest");
      }
      bytes = file.read(0, (int) file.length());
    }
    return parse(path, bytes);
  }

  /** Reads a manifest's bytes. Errors name it as {@code path}. */
  public static Manifest parse(Path path, byte[] bytes) {
    UUID store = FileStamp.MANIFEST.read(path, bytes);
    if (bytes.length < FileStamp.SIZE + Integer.BYTES || !Checksums.holds(bytes, bytes.length)) {
      throw new DamagedFileException(path, "it fails its checksum");
    }
    ByteSource in = new ByteSource(bytes, FileStamp.SIZE);
    long commit = in.getCount();
    long firstLog = in.getCount();
    long lastLog = in.getCount();
    List<String> segments = new ArrayList<>();
    for (int left = in.getSize(); left > 0; left--) {
      segments.add(in.getText());
    }
    if (!segments.stream().allMatch(FileNames::isData)) {
      throw new DamagedFileException(path, "it names a file that is not a segment");
    }
    Counters counters = new Counters();
    counters.raise(in);
    Names names = Names.read(in);
    Catalog catalog = new Catalog(names).with(Catalog.readChanges(in));
    return new Manifest(store, commit, firstLog, lastLog, segments, counters, names, catalog);
  }
}
