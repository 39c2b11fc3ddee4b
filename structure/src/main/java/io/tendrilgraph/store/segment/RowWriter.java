package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the row and column pages of one kind of element. */
final class RowWriter {
  private final ElementKind kind;
  private final LayerStack sources;
  private final LayerStack older;
  private final PageOutput output;
  private final PageBuilder rowPage = new PageBuilder(RowPages.ROW_ARRAYS);
  private final PageBuilder columnPage = new PageBuilder(RowPages.COLUMN_ARRAYS);
  private final CellWriter ids;
  private final CellWriter values;

  /** The current page's rows. */
  private final Refs refs = new Refs();

  /** The layer that has each of them; null for a tombstone. */
  private final @Nullable Layer[] holders = new Layer[Keys.PAGE_REFS];

  private final int[][] shapes = new int[Keys.PAGE_REFS][];

  RowWriter(ElementKind kind, LayerStack sources, LayerStack older, PageOutput output) {
    this.kind = kind;
    this.sources = sources;
    this.older = older;
    this.output = output;
    this.ids = new CellWriter(output, rowPage);
    this.values = new CellWriter(output, columnPage);
  }

  void write() throws IOException {
    for (long page = sources.nextRowPage(kind, 0);
        page != Keys.NO_PAGE;
        page = sources.nextRowPage(kind, page + 1)) {
      Segment sole = gather(page);
      if (refs.size() == 0) {
        continue;
      }
      if (sole == null || !copy(sole.table(kind).rows, PageKind.rows(kind).series(0), page)) {
        writeRows(page);
      }
      for (Int2ObjectMap.Entry<IntArrayList> column : slotsByKey().int2ObjectEntrySet()) {
        int key = column.getIntKey();
        if (sole == null
            || !copy(sole.table(kind).column(key), PageKind.column(kind).series(key), page)) {
          writeColumn(page, key, column.getValue());
        }
      }
    }
  }

  /** Collects a page's rows, and returns the segment that has exactly these, if one does. */
  private @Nullable Segment gather(long page) {
    long[] held = new long[Keys.PAGE_WORDS];
    sources.markRows(kind, page, GraphReader.ANY, held, new long[Keys.PAGE_WORDS]);
    refs.clear();
    Keys.expand(page, held, Long.MAX_VALUE, refs);
    Layer sole = sources.holder(kind, refs.get(0));
    int kept = 0;
    for (int i = 0; i < refs.size(); i++) {
      long ref = refs.get(i);
      Layer holder = sources.holder(kind, ref);
      boolean supersedes = older.isLive(kind, ref);
      sole = holder == sole ? sole : null;
      // A tombstone is needed only while there is a row for it to hide.
      if (holder != null || supersedes) {
        holders[kept] = holder;
        shapes[kept] = holder == null ? new int[0] : holder.keys(kind, ref);
        refs.array()[kept++] = ref;
      }
      if (supersedes) {
        output.summary.superseding++;
        output.summary.supersededBytes += DeadSpace.ofRow(older, kind, ref);
      }
    }
    refs.resize(kept);
    output.summary.rows += kept;
    return sole instanceof Segment segment ? segment : null;
  }

  private boolean copy(PageSeries from, long series, long page) throws IOException {
    if (Page.spills(from.address(page))) {
      return false;
    }
    output.add(series, page, from.read(page));
    return true;
  }

  private void writeRows(long page) throws IOException {
    Map<IntArrayList, Integer> shapeCodes = new HashMap<>();
    rowPage.array(RowPages.SHAPE_STARTS).add(0);
    for (int slot = 0; slot < refs.size(); slot++) {
      addRow(slot, shapeCodes);
    }
    ids.finish();
    output.add(PageKind.rows(kind).series(0), page, rowPage);
  }

  private void addRow(int slot, Map<IntArrayList, Integer> shapeCodes) throws IOException {
    long ref = refs.get(slot);
    Layer holder = holders[slot];
    Object id = holder == null ? (Object) ref : holder.id(kind, ref);
    boolean hasEnds = holder != null && kind == ElementKind.EDGE;
    rowPage.mark(ref);
    ids.add(id instanceof Long number ? (Object) (number - ref) : id);
    rowPage.array(RowPages.LABELS).add(holder == null ? Row.REMOVED : holder.label(kind, ref));
    rowPage
        .array(RowPages.OUT_VERTICES)
        .add(holder != null && hasEnds ? holder.end(ref, Side.OUT) : GraphReader.NONE);
    rowPage
        .array(RowPages.IN_VERTICES)
        .add(holder != null && hasEnds ? holder.end(ref, Side.IN) : GraphReader.NONE);
    rowPage.array(RowPages.REVISIONS).add(holder == null ? 0 : holder.revision(kind, ref));
    rowPage
        .array(RowPages.SHAPES)
        .add(shapeCodes.computeIfAbsent(IntArrayList.wrap(shapes[slot]), this::addShape));
  }

  private int addShape(IntArrayList keys) {
    Refs allKeys = rowPage.array(RowPages.SHAPE_KEYS);
    Refs starts = rowPage.array(RowPages.SHAPE_STARTS);
    for (int i = 0; i < keys.size(); i++) {
      allKeys.add(keys.getInt(i));
    }
    starts.add(allKeys.size());
    return starts.size() - 2;
  }

  private Int2ObjectMap<IntArrayList> slotsByKey() {
    Int2ObjectMap<IntArrayList> slots = new Int2ObjectOpenHashMap<>();
    for (int slot = 0; slot < refs.size(); slot++) {
      for (int key : shapes[slot]) {
        slots.computeIfAbsent(key, unused -> new IntArrayList()).add(slot);
      }
    }
    return slots;
  }

  private void writeColumn(long page, int key, IntArrayList slots) throws IOException {
    long propertyId = 0;
    for (int i = 0; i < slots.size(); i++) {
      propertyId = addCell(slots.getInt(i), key, propertyId);
    }
    values.finish();
    output.add(PageKind.column(kind).series(key), page, columnPage);
  }

  /** Returns the property id written: the previous one, which packs well, if there is none. */
  private long addCell(int slot, int key, long previousId) throws IOException {
    long ref = refs.get(slot);
    Prop[] props = Objects.requireNonNull(holders[slot]).props(kind, ref, key);
    Prop first = props[0];
    long propertyId = first.id() instanceof Long id ? id : previousId;
    boolean simple =
        props.length == 1
            && first.meta().length == 0
            && (first.id() == null || first.id() instanceof Long);
    columnPage.mark(ref);
    columnPage.array(RowPages.PROPERTY_IDS).add(propertyId);
    values.add(simple ? first.value() : props);
    return propertyId;
  }
}
