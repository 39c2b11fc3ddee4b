package io.tendrilgraph.store;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.Stamp;
import io.tendrilgraph.store.log.ChangeSet;
import io.tendrilgraph.store.log.CommitLog;
import io.tendrilgraph.store.log.LogReader;
import io.tendrilgraph.store.log.Manifest;
import io.tendrilgraph.store.segment.Segment;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Rebuilds the newest snapshot from a locked folder. Changes nothing until all of it has been read.
 */
final class Recovery {
  /** A store's state, ready for commits. The snapshot's segments are pinned. */
  record Result(Manifest manifest, Snapshot snapshot, CommitLog log) {}

  private final Disk disk;
  private final List<String> files;
  private final Manifest manifest;
  private final Buffer buffer;
  private Catalog catalog;
  private long commit;

  private Recovery(Disk disk, List<String> files, Manifest manifest) {
    this.disk = disk;
    this.files = files;
    this.manifest = manifest;
    this.catalog = manifest.catalog();
    this.buffer = new Buffer(catalog.indexKeys());
    this.commit = manifest.commit();
  }

  static Result run(Disk disk) throws IOException {
    List<String> files = disk.list();
    if (files.contains(FileNames.MANIFEST)) {
      return new Recovery(disk, files, Manifest.read(disk)).recover();
    }
    if (files.stream().anyMatch(FileNames::isData)) {
      throw new DamagedFileException(
          disk.path(FileNames.MANIFEST), "it is missing, though the folder has logs or segments");
    }
    Manifest empty = Manifest.empty();
    empty.write(disk);
    return new Recovery(disk, files, empty).recover();
  }

  private Result recover() throws IOException {
    for (String name : manifest.files()) {
      if (!files.contains(name)) {
        throw new DamagedFileException(disk.path(name), "it is missing");
      }
    }
    LongArrayList logEnds = replayLogs();
    List<SharedSegment> segments = new ArrayList<>();
    try {
      for (String name : manifest.segments()) {
        segments.add(new SharedSegment(Segment.open(disk, name, manifest.store()), disk));
      }
      removeLeftovers();
      Manifest current = logEnds.isEmpty() ? addFirstLog() : manifest;
      for (int i = 0; i < logEnds.size() - 1; i++) {
        CommitLog.resume(disk, current.store(), current.firstLog() + i, logEnds.getLong(i)).close();
      }
      long end = logEnds.isEmpty() ? Stamp.SIZE : logEnds.getLong(logEnds.size() - 1);
      CommitLog log = CommitLog.resume(disk, current.store(), current.lastLog(), end);
      return new Result(
          current, new Snapshot(new SegmentList(segments), null, buffer, catalog, commit), log);
    } catch (IOException | RuntimeException e) {
      segments.forEach(opened -> opened.segment().close());
      throw e;
    }
  }

  /** Returns where each log's last whole record ends. */
  private LongArrayList replayLogs() throws IOException {
    LongArrayList ends = new LongArrayList();
    for (long log = manifest.firstLog(); log <= manifest.lastLog(); log++) {
      // A gap at the start of one log means that the one before has lost its end.
      Path suspect = disk.path(FileNames.log(Math.max(manifest.firstLog(), log - 1)));
      ends.add(
          LogReader.replay(
              disk,
              manifest.store(),
              log,
              (number, payload) -> {
                if (number != commit + 1) {
                  throw new DamagedFileException(suspect, "commit " + (commit + 1) + " is missing");
                }
                commit = number;
                catalog =
                    ChangeSet.decode(payload, manifest.names(), manifest.counters())
                        .applyTo(buffer, catalog, number);
              }));
    }
    return ends;
  }

  private void removeLeftovers() throws IOException {
    // The manifest may be that of a process killed before it could make the rename durable.
    disk.syncFolder();
    List<String> needed = manifest.files();
    for (String name : files) {
      if (FileNames.isScratch(name) || (FileNames.isData(name) && !needed.contains(name))) {
        disk.delete(name);
      }
    }
  }

  private Manifest addFirstLog() throws IOException {
    Manifest next = manifest.withNextLog();
    CommitLog.create(disk, next.store(), next.lastLog()).close();
    next.write(disk);
    return next;
  }
}
