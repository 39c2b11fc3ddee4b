package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.PairSorter;
import io.tendrilgraph.store.layer.IndexHashes;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.io.IOException;
import java.util.stream.IntStream;

/** Builds one index of a new segment from its rows, so that no stale entry is carried over. */
final class IndexWriter {
  private final IndexKey index;

  private final PageOutput output;
  private final long series;
  private final PageBuilder builder = new PageBuilder(IndexPages.ARRAYS);
  private long size;

  IndexWriter(IndexKey index, PageOutput output) {
    this.index = index;

    this.output = output;
    this.series = PageKind.INDEX.series(output.summary.indexes.size());
  }

  void write(LayerStack sources, Disk disk) throws IOException {
    try (PairSorter sorter = new PairSorter(disk)) {
      if (IntStream.range(0, sources.depth())
          .anyMatch(depth -> sources.layer(depth).indexSize(index) != 0)) {
        addRows(sources, sorter);
      }
      write(sorter);
    }
  }

  /** Writes pairs of hash and ref. */
  void write(PairSorter entries) throws IOException {
    entries.drain(this::addEntry);
    if (size % IndexPages.PAGE_ENTRIES != 0) {
      finishPage();
    }
    output.summary.indexes.add(index);
    output.summary.indexSizes.add(size);
  }

  private void addRows(LayerStack sources, PairSorter sorter) {
    ElementKind kind = index.kind();
    if (!index.isIds()) {
      sources.forEachUnder(
          index,
          ref ->
              IndexHashes.ofRow(
                  index, key -> sources.values(kind, ref, key), hash -> sorter.add(hash, ref)));
      return;
    }
    sources.forEach(
        kind,
        GraphReader.ANY,
        ref -> {
          Object id = sources.liveHolder(kind, ref).id(kind, ref);
          if (!Row.isOwnId(id, ref)) {
            sorter.add(ValueHash.ofId(id), ref);
          }
        });
  }

  private void addEntry(long hash, long ref) throws IOException {
    builder.array(IndexPages.HASHES).add(hash);
    builder.array(IndexPages.REFS).add(ref);
    if (++size % IndexPages.PAGE_ENTRIES == 0) {
      finishPage();
    }
  }

  private void finishPage() throws IOException {
    output.add(series, (size - 1) >>> IndexPages.PAGE_BITS, builder);
  }
}
