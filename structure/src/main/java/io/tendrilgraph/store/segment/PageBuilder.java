package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;

/** Packs arrays into a page. Reusable. */
final class PageBuilder {
  private static final int MAX_OFFSET = (1 << (Integer.SIZE - Page.WIDTH_BITS)) - 1;

  private final long[] presence = new long[Keys.PAGE_WORDS];
  private final Refs[] arrays;
  private final ByteSink page = new ByteSink();
  private final ByteSink items = new ByteSink();
  private int bytesArray = -1;
  private byte[] bytes = new byte[0];
  private int form;
  private boolean spills;

  PageBuilder(int arrayCount) {
    arrays = new Refs[arrayCount];
    Arrays.setAll(arrays, unused -> new Refs());
  }

  /** Gives the next slot to a ref above those marked so far. */
  void mark(long ref) {
    Keys.mark(presence, ref);
  }

  Refs array(int array) {
    return arrays[array];
  }

  /** Fills the one array that holds plain bytes. */
  void setBytes(int array, byte[] content) {
    bytesArray = array;
    bytes = content;
  }

  void setForm(int cellForm) {
    form = cellForm;
  }

  void markSpilling() {
    spills = true;
  }

  /** Returns the page, valid until the next call, and starts an empty one. */
  ByteSink finish() {
    page.clear();
    items.clear();
    for (long word : presence) {
      page.putLong(word);
    }
    int rank = 0;
    for (long word : presence) {
      page.putByte(rank);
      rank += Long.bitCount(word);
    }
    page.putByte(form);
    page.putBoolean(spills);
    page.putFixed(0, Short.BYTES);
    for (int array = 0; array < arrays.length; array++) {
      if (array == bytesArray) {
        describe(0, 1);
        items.putRaw(bytes, 0, bytes.length);
      } else {
        pack(arrays[array]);
      }
      arrays[array].clear();
    }
    page.putRaw(items.array(), 0, items.size());
    Arrays.fill(presence, 0);
    bytesArray = -1;
    form = 0;
    spills = false;
    return page;
  }

  private void pack(Refs values) {
    long least = values.size() == 0 ? 0 : values.get(0);
    long greatest = least;
    for (int i = 1; i < values.size(); i++) {
      least = Math.min(least, values.get(i));
      greatest = Math.max(greatest, values.get(i));
    }
    int width = (Long.SIZE - Long.numberOfLeadingZeros(greatest - least) + 7) / 8;
    describe(least, width);
    for (int i = 0; width > 0 && i < values.size(); i++) {
      items.putFixed(values.get(i) - least, width);
    }
  }

  private void describe(long base, int width) {
    int offset = Page.ARRAYS + arrays.length * Page.DESCRIPTOR + items.size();
    if (offset > MAX_OFFSET) {
      throw new IllegalStateException("A page cannot hold " + offset + " bytes");
    }
    page.putLong(base);
    page.putInt(offset << Page.WIDTH_BITS | width);
  }
}
