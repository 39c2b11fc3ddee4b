package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.PageFile;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.layer.Delta;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.IndexPart;
import io.tendrilgraph.store.layer.KeyCounts;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.TextFilter;
import io.tendrilgraph.store.read.ValueVector;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A sealed layer. Any number of threads may read it, but none may once it is closed. */
public final class Segment implements Layer, AutoCloseable {
  private final String name;
  private final PageFile file;
  private final SegmentSummary summary;
  private final RowPages vertices;
  private final RowPages edges;
  private final AdjacencyPages outgoing;
  private final AdjacencyPages incoming;
  private final IndexPages[] indexes;
  private final Map<IndexKey, List<IndexPart>> indexParts;

  private Segment(String name, PageFile file) {
    this.name = name;
    this.file = file;
    summary = SegmentSummary.read(new ByteSource(file.read(SegmentSummary.KEY)));
    PageSeries blobs = summary.open(file, PageKind.BLOB, 0);
    vertices = new RowPages(ElementKind.VERTEX, file, summary, blobs);
    edges = new RowPages(ElementKind.EDGE, file, summary, blobs);
    PageSeries parts = summary.open(file, PageKind.EDGE_PART, 0);
    indexParts = PartPages.read(file, summary);
    outgoing = new AdjacencyPages(summary.open(file, PageKind.OUT_EDGES, 0), parts);
    incoming = new AdjacencyPages(summary.open(file, PageKind.IN_EDGES, 0), parts);
    indexes = new IndexPages[summary.indexes.size()];
    for (int place = 0; place < indexes.length; place++) {
      indexes[place] =
          new IndexPages(
              summary.open(file, PageKind.INDEX, place), summary.indexSizes.getLong(place));
    }
  }

  public static Segment open(Disk disk, String name, UUID store) throws IOException {
    PageFile file = PageFile.open(disk, name, store);
    try {
      return new Segment(name, file);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  public String name() {
    return name;
  }

  /** The size of the pages. */
  public long bytes() {
    return summary.bytes;
  }

  /** How many rows and tombstones the segment holds. */
  public long rows() {
    return summary.rows;
  }

  /** How many of them replace or remove a row of an older segment. */
  public long superseding() {
    return summary.superseding;
  }

  /** Roughly the bytes of the long values in those older rows. */
  public long supersededBytes() {
    return summary.supersededBytes;
  }

  @Override
  public Delta delta(ElementKind kind) {
    return summary.delta(kind);
  }

  RowPages table(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertices : edges;
  }

  AdjacencyPages adjacency(Side side) {
    return side == Side.OUT ? outgoing : incoming;
  }

  @Override
  public int label(ElementKind kind, long ref) {
    return table(kind).label(ref);
  }

  @Override
  public void labels(ElementKind kind, Refs refs, long[] out) {
    table(kind).labels(refs, out);
  }

  @Override
  public boolean holds(ElementKind kind, long ref) {
    return table(kind).holds(ref);
  }

  @Override
  public Object id(ElementKind kind, long ref) {
    return table(kind).id(ref);
  }

  @Override
  public long end(long edge, Side side) {
    return edges.field(edge, side == Side.OUT ? RowPages.OUT_VERTICES : RowPages.IN_VERTICES);
  }

  @Override
  public long revision(ElementKind kind, long ref) {
    return table(kind).field(ref, RowPages.REVISIONS);
  }

  @Override
  public int[] keys(ElementKind kind, long ref) {
    return table(kind).keys(ref);
  }

  @Override
  public @Nullable Object cell(ElementKind kind, long ref, int key) {
    return table(kind).cell(ref, key);
  }

  @Override
  public void cells(ElementKind kind, Refs refs, int key, ValueVector out) {
    table(kind).cells(refs, key, null, out);
  }

  @Override
  public void filteredCells(
      ElementKind kind, Refs refs, int key, TextFilter filter, ValueVector out) {
    table(kind).cells(refs, key, filter, out);
  }

  @Override
  public KeyCounts keyCounts(ElementKind kind, int key) {
    return table(kind).keyPages.counts(key);
  }

  @Override
  public long nextKeyPage(ElementKind kind, int key, IntPredicate labels, long page) {
    return table(kind).keyPages.nextPage(key, labels, page);
  }

  @Override
  public void markKey(ElementKind kind, int key, IntPredicate labels, long page, long[] found) {
    table(kind).keyPages.mark(key, labels, page, found);
  }

  @Override
  public Prop[] props(ElementKind kind, long ref, int key) {
    return table(kind).props(ref, key);
  }

  @Override
  public Row row(ElementKind kind, long ref) {
    return table(kind).row(ref);
  }

  @Override
  public long nextRowPage(ElementKind kind, long page) {
    return table(kind).rows.next(page);
  }

  @Override
  public void markRows(ElementKind kind, long page, int label, long[] held, long[] found) {
    table(kind).mark(page, label, held, found);
  }

  @Override
  public long nextAdjacencyPage(Side side, long page) {
    return adjacency(side).pages.next(page);
  }

  @Override
  public void markAdjacency(Side side, long page, long[] touched) {
    adjacency(side).mark(page, touched);
  }

  @Override
  public boolean touches(Side side, long vertex) {
    return adjacency(side).touches(vertex);
  }

  @Override
  public boolean lostEdges(Side side, long vertex) {
    return adjacency(side).lost(vertex);
  }

  @Override
  public long degree(Side side, long vertex, int label) {
    return adjacency(side).degree(vertex, label);
  }

  @Override
  public void addDegrees(Side side, Refs vertexRefs, int label, long[] degrees) {
    adjacency(side).addDegrees(vertexRefs, label, degrees);
  }

  @Override
  public void edges(
      Side side, long vertex, long from, long to, int max, Refs keys, Refs neighbours) {
    adjacency(side).read(vertex, from, to, max, keys, neighbours);
  }

  @Override
  public boolean copyEdges(
      Side side, long vertex, int label, @Nullable Refs neighbours, @Nullable Refs edgeRefs) {
    return adjacency(side).copy(vertex, label, neighbours, edgeRefs);
  }

  @Override
  public @Nullable List<IndexPart> parts(IndexKey index) {
    return indexParts.get(index);
  }

  @Override
  public long indexSize(IndexKey index) {
    if (index.isInParts()) {
      List<IndexPart> found = indexParts.get(index);
      return found == null ? -1 : found.size();
    }
    int place = index.placeIn(summary.indexes);
    return place < 0 ? -1 : indexes[place].size();
  }

  @Override
  public void indexed(IndexKey index, long hash, long from, int max, Refs out) {
    indexes[index.placeIn(summary.indexes)].read(hash, from, max, out);
  }

  @Override
  public long countIndexed(IndexKey index, long hash) {
    return indexes[index.placeIn(summary.indexes)].count(hash);
  }

  @Override
  public void close() {
    vertices.close();
    edges.close();
    file.close();
  }
}
