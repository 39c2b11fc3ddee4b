package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.PageSpool;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Seals a buffer, or merges neighbouring segments, into a new segment. Works a page at a time. */
public record SegmentWriter(Disk disk, UUID store) {
  /**
   * Writes, syncs and opens the segment that stands for {@code sources}.
   *
   * @param older all the layers below the sources
   * @param cancelled polled at each page; once true, the write ends with a CancellationException
   * @return null if nothing is left of the sources
   */
  public @Nullable Segment write(
      LayerStack sources, LayerStack older, List<IndexKey> indexes, BooleanSupplier cancelled)
      throws IOException {

    try (PageSpool spool = new PageSpool(disk)) {
      PageOutput output = new PageOutput(spool, cancelled);
      for (ElementKind kind : ElementKind.values()) {
        new RowWriter(kind, sources, older, output).write();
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
    } catch (IOException | RuntimeException e) {
      disk.discard(name);
      throw e;
    }
  }
}
