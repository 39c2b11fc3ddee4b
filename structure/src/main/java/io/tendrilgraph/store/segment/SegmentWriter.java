package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.PageSpool;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.RemovedRows;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Seals a buffer, or merges neighbouring segments, into a new segment. Works a page at a time. */
public record SegmentWriter(Disk disk, UUID store) {
  /**
   * What may end a write early.
   *
   * @param cancelled polled at each page; once true, the write throws a CancellationException
   * @param spareBytes how much more of the disk it may take; if too little, it throws IOException
   */
  public record Limits(BooleanSupplier cancelled, LongSupplier spareBytes) {
    /** With no limit on space. */
    public static Limits until(BooleanSupplier cancelled) {
      return new Limits(cancelled, () -> Long.MAX_VALUE);
    }
  }

  /** Roughly the free space that it takes to write pages: as a scratch file, then as a segment. */
  public static long spaceToWrite(long bytes) {
    return bytes == 0 ? 0 : bytes + PageOutput.fileSize(bytes);
  }

  /**
   * Writes, syncs and opens the segment that stands for {@code sources}.
   *
   * @param older all the layers below the sources
   * @return null if nothing is left of the sources
   */
  public @Nullable Segment write(
      LayerStack sources, LayerStack older, List<IndexKey> indexes, Limits limits)
      throws IOException {
    return write(sources, older, older, indexes, limits);
  }

  /**
   * As {@link #write} for one layer, but leaves out the rows that newer layers have removed. Those
   * removals must be durable.
   *
   * @param newer the layers above the source, oldest first
   */
  public @Nullable Segment writeWithoutRemoved(
      Layer source,
      List<? extends Layer> newer,
      LayerStack older,
      List<IndexKey> indexes,
      Limits limits)
      throws IOException {
    LayerStack alone = new LayerStack(new Layer[] {source});
    if (newer.isEmpty()) {
      return write(alone, older, indexes, limits);
    }
    Layer removed = new RemovedRows(source, newer);
    // The newer layers have the tombstones. These rows count as gone below, so none is added here.
    return write(alone.under(removed), older, older.under(removed), indexes, limits);
  }

  private @Nullable Segment write(
      LayerStack sources,
      LayerStack older,
      LayerStack olderRows,
      List<IndexKey> indexes,
      Limits limits)
      throws IOException {
    try (PageSpool spool = new PageSpool(disk)) {
      PageOutput output = new PageOutput(spool, limits);
      for (ElementKind kind : ElementKind.values()) {
        new RowWriter(kind, sources, olderRows, output).write();
      }
      if (output.summary.rows == 0) {
        return null;
      }
      for (Side side : Side.values()) {
        new AdjacencyWriter(side, sources, older, output).write();
      }
      for (IndexKey index : IndexKey.withIds(indexes)) {
        new IndexWriter(index, output).write(sources, disk);
      }
      PartPages.write(indexes, sources, output);
      output.addSummary();
      return seal(spool);
    }
  }

  /** Makes a synced segment of the pages and opens it, or else leaves no file. */
  Segment seal(PageSpool spool) throws IOException {
    String name = FileNames.newSegment();
    try {
      spool.seal(name, store);
      spool.close();
      disk.syncFolder();
      return Segment.open(disk, name, store);
    } catch (IOException | RuntimeException | Error e) {
      disk.discard(name);
      throw e;
    }
  }
}
