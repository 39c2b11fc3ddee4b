package io.tendrilgraph.store.maintenance;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.log.ChangeSet;
import io.tendrilgraph.store.log.CommitLog;
import io.tendrilgraph.store.log.LogExtent;
import io.tendrilgraph.store.log.LogReader;
import io.tendrilgraph.store.log.Manifest;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.snapshot.SegmentList;
import io.tendrilgraph.store.snapshot.SharedSegment;
import io.tendrilgraph.store.snapshot.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Rebuilds the newest snapshot from a locked folder. Changes nothing until all of it has been read.
 */
public final class Recovery {
  /** A store's state, ready for commits. The snapshot's segments are pinned. */
  public record Result(Manifest manifest, Snapshot snapshot, CommitLog log, long olderLogBytes) {}

  private final Disk disk;
  private final List<String> files;
  private final Manifest manifest;
  private final Buffer buffer;
  private Catalog catalog;

  private Recovery(Disk disk, List<String> files, Manifest manifest) {
    this.disk = disk;
    this.files = files;
    this.manifest = manifest;
    this.catalog = manifest.catalog();
    this.buffer = new Buffer(catalog.indexKeys());
  }

  public static Result run(Disk disk) throws IOException {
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
    List<LogExtent> logs = replayLogs();
    long commit = LogExtent.lastCommit(disk, manifest, logs);
    List<SharedSegment> segments = new ArrayList<>();
    try {
      for (String name : manifest.segments()) {
        segments.add(
            new SharedSegment(
                Segment.open(disk, name, manifest.store()), manifest.commit(), List.of(), disk));
      }
      removeLeftovers();
      Manifest current = logs.isEmpty() ? addFirstLog() : manifest;
      long olderLogBytes = 0;
      for (int i = 0; i < logs.size() - 1; i++) {
        olderLogBytes += logs.get(i).end();
        CommitLog.resume(disk, current.store(), logs.get(i)).close();
      }
      LogExtent last =
          logs.isEmpty() ? LogExtent.empty(current.lastLog()) : logs.get(logs.size() - 1);
      CommitLog log = CommitLog.resume(disk, current.store(), last);
      return new Result(
          current,
          new Snapshot(new SegmentList(segments), null, buffer, catalog, commit),
          log,
          olderLogBytes);
    } catch (IOException | RuntimeException | Error e) {
      segments.forEach(opened -> opened.segment().close());
      throw e;
    }
  }

  private List<LogExtent> replayLogs() throws IOException {
    List<LogExtent> logs = new ArrayList<>();
    for (long log = manifest.firstLog(); log <= manifest.lastLog(); log++) {
      String name = FileNames.log(log);
      try (DiskFile file = disk.openToRead(name)) {
        logs.add(LogReader.replay(file, disk.path(name), manifest.store(), log, this::apply));
      }
    }
    return logs;
  }

  private void apply(long commit, byte[] payload) {
    catalog =
        ChangeSet.decode(payload, manifest.names(), manifest.counters())
            .applyTo(buffer, catalog, commit);
  }

  private void removeLeftovers() throws IOException {
    // The manifest may be that of a process killed before it could make the rename durable.
    disk.syncFolder();
    List<String> needed = manifest.files();
    for (String name : files) {
      if (FileNames.isScratch(name) || (FileNames.isData(name) && !needed.contains(name))) {
        disk.discard(name);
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
