package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.PageFile;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.layer.Delta;
import io.tendrilgraph.store.layer.IndexForm;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.read.ElementKind;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a segment holds. Filled while the segment is written, and constant afterwards. */
final class SegmentSummary {
  static final long KEY = PageKind.SUMMARY.series(0);

  final Map<Long, PageRuns> series = new TreeMap<>();

  /** The id indexes come first. */
  final List<IndexKey> indexes = new ArrayList<>();

  final LongArrayList indexSizes = new LongArrayList();
  private Delta vertices = new Delta();
  private Delta edges = new Delta();

  long bytes;
  long rows;
  long superseding;
  long supersededBytes;

  Delta delta(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertices : edges;
  }

  void write(ByteSink out) {
    out.putCount(bytes);
    out.putCount(rows);
    out.putCount(superseding);
    out.putCount(supersededBytes);
    vertices.write(out);
    edges.write(out);
    out.putCount(indexes.size());
    for (int i = 0; i < indexes.size(); i++) {
      IndexKey index = indexes.get(i);
      out.putCount(index.kind().ordinal() + 2L * index.laterKeys().size());
      out.putCount(index.label() + 1L);
      out.putCount(index.key() + 1L);
      index.laterKeys().forEach(out::putCount);
      out.putCount(indexSizes.getLong(i));
    }
    out.putCount(series.size());
    series.forEach(
        (key, runs) -> {
          out.putCount(key);
          runs.write(out);
        });
  }

  static SegmentSummary read(ByteSource in) {
    SegmentSummary summary = new SegmentSummary();
    summary.bytes = in.getCount();
    summary.rows = in.getCount();
    summary.superseding = in.getCount();
    summary.supersededBytes = in.getCount();
    summary.vertices = Delta.read(in);
    summary.edges = Delta.read(in);
    for (int left = in.getSize(); left > 0; left--) {
      summary.indexes.add(readIndex(in));
      summary.indexSizes.add(in.getCount());
    }
    for (int left = in.getSize(); left > 0; left--) {
      summary.series.put(in.getCount(), PageRuns.read(in));
    }
    return summary;
  }

  private static IndexKey readIndex(ByteSource in) {
    int head = in.getSize();
    int label = in.getSize() - 1;
    int key = in.getSize() - 1;
    List<Integer> laterKeys = Stream.generate(in::getSize).limit(head / 2).toList();
    return new IndexKey(
        ElementKind.values()[head % 2],
        label,
        key,
        laterKeys,
        IndexForm.HASHES,
        IndexKey.NO_TENANTS);
  }

  PageSeries open(PageFile file, PageKind kind, int name) {
    long key = kind.series(name);
    return new PageSeries(file, key, series.getOrDefault(key, new PageRuns()));
  }
}
