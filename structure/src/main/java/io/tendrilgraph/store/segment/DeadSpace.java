package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.RawMemory;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;

/** Estimates what a merge would free, without reading the values themselves. */
public final class DeadSpace {
  /** Shorter values are judged well enough by counting rows. */
  private static final int LONG_CELL = 64;

  private DeadSpace() {}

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
