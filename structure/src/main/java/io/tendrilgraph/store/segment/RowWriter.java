package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.layer.Delta;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the row and column pages of one kind of element. */
final class RowWriter {
  private final ElementKind kind;
  private final LayerStack sources;
  private final LayerStack older;
  private final PageOutput output;
  private final RowPageWriter pages;
  private final ColumnPageWriter columns;

  /** The current page's rows. */
  private final Refs refs = new Refs();

  /** The layer that has each of them; null for a tombstone. */
  private final @Nullable Layer[] holders = new Layer[Keys.PAGE_REFS];

  private final int[][] shapes = new int[Keys.PAGE_REFS][];

  private boolean hasUpdates;

  RowWriter(ElementKind kind, LayerStack sources, LayerStack older, PageOutput output) {
    this.kind = kind;
    this.sources = sources;
    this.older = older;
    this.output = output;
    this.pages = new RowPageWriter(kind, output);
    this.columns = new ColumnPageWriter(kind, output);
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
      // A tombstone is kept only if an older layer has the row.
      if (holder != null || supersedes) {
        holders[kept] = holder;
        shapes[kept] = holder == null ? new int[0] : holder.keys(kind, ref);
        refs.array()[kept++] = ref;
        outline(ref, holder, supersedes);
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

  private void outline(long ref, @Nullable Layer holder, boolean supersedes) {
    Delta delta = output.summary.delta(kind);
    if (holder == null) {
      delta.addRemoved(ref);
      return;
    }
    delta.addRow(holder.label(kind, ref));
    if (!supersedes) {
      delta.addCreated(ref);
    } else if (!hasUpdates) {
      hasUpdates = true;
      for (int depth = 0; depth < sources.depth(); depth++) {
        delta.addChanged(sources.layer(depth).delta(kind));
      }
    }
  }

  private boolean copy(PageSeries from, long series, long page) throws IOException {
    if (Page.spills(from.address(page))) {
      return false;
    }
    output.add(series, page, from.read(page));
    return true;
  }

  private void writeRows(long page) throws IOException {
    for (int slot = 0; slot < refs.size(); slot++) {
      long ref = refs.get(slot);
      Layer holder = holders[slot];
      if (holder == null) {
        pages.addRow(ref, ref, Row.REMOVED, 0, shapes[slot]);
      } else {
        pages.addRow(
            ref,
            holder.id(kind, ref),
            holder.label(kind, ref),
            holder.revision(kind, ref),
            shapes[slot]);
      }
      if (holder != null && kind == ElementKind.EDGE) {
        pages.addEnds(holder.end(ref, Side.OUT), holder.end(ref, Side.IN));
      } else {
        pages.addEnds(GraphReader.NONE, GraphReader.NONE);
      }
    }
    pages.finishRows(page);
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
    for (int i = 0; i < slots.size(); i++) {
      long ref = refs.get(slots.getInt(i));
      columns.addCell(ref, Objects.requireNonNull(holders[slots.getInt(i)]).props(kind, ref, key));
    }
    columns.finish(page, key);
  }
}
