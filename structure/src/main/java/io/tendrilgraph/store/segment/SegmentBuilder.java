package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.PageSpool;
import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.disk.PairSorter;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/**
 * Writes a segment of new rows as they come, holding one page of each kind. It covers the id
 * indexes and no others.
 */
public final class SegmentBuilder implements Closeable {
  /** One side's adjacency entries. */
  @FunctionalInterface
  public interface Entries {
    /** Passes all the entries to the sink, sorted by vertex and then by key. */
    void drain(EntrySink sink) throws IOException;
  }

  /** Takes adjacency entries. */
  @FunctionalInterface
  public interface EntrySink {
    void accept(long vertex, long key, long neighbour) throws IOException;
  }

  private final SegmentWriter destination;
  private final PageSpool spool;
  private final PageOutput output;
  private final Table vertices;
  private final Table edges;

  /** {@code cancelled} is as for {@link SegmentWriter#write}. */
  public SegmentBuilder(SegmentWriter destination, BooleanSupplier cancelled) {
    this.destination = destination;
    spool = new PageSpool(destination.disk());
    output = new PageOutput(spool, SegmentWriter.Limits.until(cancelled));
    vertices = new Table(ElementKind.VERTEX);
    edges = new Table(ElementKind.EDGE);
  }

  /** Adds a live row, with a ref above those of its kind so far. */
  public void add(ElementKind kind, long ref, Row row) throws IOException {
    (kind == ElementKind.VERTEX ? vertices : edges).add(ref, row);
    output.summary.rows++;
    output.summary.delta(kind).addRow(row.label());
    output.summary.delta(kind).addCreated(ref);
  }

  public void addAdjacency(Side side, Entries entries) throws IOException {
    SortedEntries sink = new SortedEntries(new AdjacencyPageWriter(side, output));
    entries.drain(sink);
    sink.moveTo(Long.MAX_VALUE);
  }

  /** Writes, syncs and opens the segment, which must have a row. */
  public Segment seal() throws IOException {
    vertices.finish();
    edges.finish();
    output.addSummary();
    return destination.seal(spool);
  }

  @Override
  public void close() throws IOException {
    try (spool;
        vertices.ids) {
      edges.ids.close();
    }
  }

  private static final class SortedEntries implements EntrySink {
    private final AdjacencyPageWriter pages;
    private long current;

    SortedEntries(AdjacencyPageWriter pages) {
      this.pages = pages;
    }

    @Override
    public void accept(long vertex, long key, long neighbour) throws IOException {
      if (vertex != current) {
        moveTo(vertex);
      }
      pages.addEntry(key, neighbour);
    }

    void moveTo(long vertex) throws IOException {
      pages.finishVertex(current, /* lost= */ false);
      if (vertex >>> Keys.PAGE_BITS != current >>> Keys.PAGE_BITS) {
        pages.finishPage(current >>> Keys.PAGE_BITS);
      }
      current = vertex;
    }
  }

  private final class Table {
    private final ElementKind kind;
    private final RowPageWriter pages;
    private final PairSorter ids = new PairSorter(destination.disk());

    /** The current page's columns, by key. Long values leave the heap as they are added. */
    private final Int2ObjectMap<ColumnPageWriter> columns = new Int2ObjectOpenHashMap<>();

    private final Deque<ColumnPageWriter> spareColumns = new ArrayDeque<>();
    private long page = Keys.NO_PAGE;

    Table(ElementKind kind) {
      this.kind = kind;
      this.pages = new RowPageWriter(kind, output);
    }

    void add(long ref, Row row) throws IOException {
      if (ref >>> Keys.PAGE_BITS != page) {
        finishPage();
        page = ref >>> Keys.PAGE_BITS;
      }
      int[] shape = Props.keys(row.props());
      for (int key : shape) {
        column(key).addCell(ref, shape.length == 1 ? row.props() : Props.under(row.props(), key));
      }
      pages.addRow(ref, row.id(), row.label(), row.revision(), shape);
      pages.addEnds(row.out(), row.in());
      if (!Row.isOwnId(row.id(), ref)) {
        ids.add(ValueHash.ofId(row.id()), ref);
      }
    }

    private ColumnPageWriter column(int key) {
      ColumnPageWriter column = columns.get(key);
      if (column == null) {
        column = spareColumns.isEmpty() ? new ColumnPageWriter(kind, output) : spareColumns.pop();
        columns.put(key, column);
      }
      return column;
    }

    private void finishPage() throws IOException {
      if (page == Keys.NO_PAGE) {
        return;
      }
      pages.finishRows(page);
      for (Int2ObjectMap.Entry<ColumnPageWriter> column : columns.int2ObjectEntrySet()) {
        column.getValue().finish(page, column.getIntKey());
        spareColumns.push(column.getValue());
      }
      columns.clear();
    }

    void finish() throws IOException {
      finishPage();
      new IndexWriter(IndexKey.ids(kind), output).write(ids);
    }
  }
}
