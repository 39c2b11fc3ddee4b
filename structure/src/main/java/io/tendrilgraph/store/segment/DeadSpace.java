package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.RawMemory;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.RemovedRows;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;
import java.util.List;

/** Estimates what a merge would free, without reading the values themselves. */
public final class DeadSpace {
  /** Shorter values are judged well enough by counting rows. */
  private static final int LONG_CELL = 64;

  /** Beyond this many dead rows of a segment, the rest are taken to be like them. */
  private static final int MAX_MEASURED_ROWS = 1 << 16;

  private DeadSpace() {}

  /** Roughly a segment's bytes without the rows that the layers above, oldest first, remove. */
  public static long bytesNotRemoved(Segment segment, List<Layer> above) {
    return bytesLeft(segment, above, List.of(new RemovedRows(segment, above)));
  }

  /** Roughly a segment's bytes without the rows that the layers above remove or replace. */
  public static long bytesNotSuperseded(Segment segment, List<Layer> above) {
    return bytesLeft(segment, above, above);
  }

  private static long bytesLeft(Segment segment, List<Layer> above, List<Layer> hiding) {
    LayerStack alone = new LayerStack(new Layer[] {segment});
    LayerStack newer = new LayerStack(above.toArray(new Layer[0]));
    long deadRows = 0;
    long measuredBytes = 0;
    Refs dead = new Refs();
    for (ElementKind kind : ElementKind.values()) {
      for (long page = nextSharedPage(segment, newer, kind, 0);
          page != Keys.NO_PAGE;
          page = nextSharedPage(segment, newer, kind, page + 1)) {
        findHidden(segment, hiding, kind, page, dead);
        for (int i = 0; i < dead.size(); i++) {
          measuredBytes += ++deadRows > MAX_MEASURED_ROWS ? 0 : ofRow(alone, kind, dead.get(i));
        }
      }
    }
    double longValues = measuredBytes * Math.max(1, (double) deadRows / MAX_MEASURED_ROWS);
    double share = segment.bytes() * ((double) deadRows / segment.rows());
    return Math.max(0, segment.bytes() - (long) Math.max(longValues, share));
  }

  private static long nextSharedPage(Layer layer, LayerStack newer, ElementKind kind, long from) {
    long page = newer.nextRowPage(kind, from);
    while (page != Keys.NO_PAGE) {
      long own = layer.nextRowPage(kind, page);
      if (own == page || own == Keys.NO_PAGE) {
        return own;
      }
      page = newer.nextRowPage(kind, own);
    }
    return page;
  }

  /** Fills {@code out} with the live rows of a page that the hiding layers hold too. */
  private static void findHidden(
      Layer layer, List<Layer> hiding, ElementKind kind, long page, Refs out) {
    long[] live = new long[Keys.PAGE_WORDS];
    long[] held = new long[Keys.PAGE_WORDS];
    layer.markRows(kind, page, GraphReader.ANY, new long[Keys.PAGE_WORDS], live);
    for (Layer other : hiding) {
      other.markRows(kind, page, GraphReader.ANY, held, new long[Keys.PAGE_WORDS]);
    }
    Arrays.setAll(live, word -> live[word] & held[word]);
    out.clear();
    Keys.expand(page, live, Long.MAX_VALUE, out);
  }

  /** The bytes of the long values in the segments {@code older} that {@code newer} supersedes. */
  public static long under(Layer newer, LayerStack older) {
    long bytes = 0;
    Refs refs = new Refs();
    for (ElementKind kind : ElementKind.values()) {
      for (long page = newer.nextRowPage(kind, 0);
          page != Keys.NO_PAGE;
          page = newer.nextRowPage(kind, page + 1)) {
        long[] held = new long[Keys.PAGE_WORDS];
        newer.markRows(kind, page, GraphReader.ANY, held, new long[Keys.PAGE_WORDS]);
        refs.clear();
        Keys.expand(page, held, Long.MAX_VALUE, refs);
        for (int i = 0; i < refs.size(); i++) {
          bytes += ofRow(older, kind, refs.get(i));
        }
      }
    }
    return bytes;
  }

  /** The bytes of a row's long values, or 0 if the segments have no such row. */
  static long ofRow(LayerStack segments, ElementKind kind, long ref) {
    long bytes = 0;
    if (segments.holder(kind, ref) instanceof Segment holder) {
      for (int key : holder.keys(kind, ref)) {
        long page = holder.table(kind).column(key).covering(ref);
        if (Page.form(page) == Cells.DICTIONARY) {
          bytes += ofCell(page, Page.get(page, Cells.CODES, Page.slot(page, ref)));
        }
      }
    }
    return bytes;
  }

  private static long ofCell(long page, long code) {
    long start = Page.get(page, Cells.STARTS, code);
    int length = (int) (Page.get(page, Cells.STARTS, code + 1) - start);
    long address = Page.items(page, Cells.BYTES) + start;
    if (RawMemory.getUnsignedByte(address) != Cells.BLOB_TAG) {
      return length < LONG_CELL ? 0 : length / sharers(page, code);
    }
    byte[] cell = new byte[length];
    RawMemory.copy(address, cell, 0, length);
    ByteSource pointer = new ByteSource(cell, 1);
    pointer.getCount();
    return pointer.getCount();
  }

  /** How many rows of the page have this value, which is stored once. */
  private static int sharers(long page, long code) {
    int slots = 0;
    for (int word = 0; word < Keys.PAGE_WORDS; word++) {
      slots += Long.bitCount(Page.presence(page, word));
    }
    int sharers = 0;
    for (int slot = 0; slot < slots; slot++) {
      sharers += Page.get(page, Cells.CODES, slot) == code ? 1 : 0;
    }
    return sharers;
  }
}
