package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.ValueVector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows that the indexes of one key have under some hashes. A layer that lacks an index is
 * scanned, and so are the labels that have none, if all labels are wanted.
 */
public final class LookupCursor extends LayerCursor {
  private static final int RUN = 256;

  private static final int PAGES_PER_RUN = 16;

  private final List<IndexKey> indexes;
  private final ElementKind kind;
  private final int key;

  /** The labels that have an index, if rows of the others are wanted too. */
  private final @Nullable BitSet indexedLabels;

  private final long[] hashes;

  /** The sought value, if it is a single string. Stored strings are compared with it directly. */
  private final @Nullable String onlyText;

  private final long last;
  private final Refs pending = new Refs();
  private int taken;
  private long position = -1;

  private LookupCursor(
      List<IndexKey> indexes, int label, long[] hashes, @Nullable String onlyText, long limit) {
    this.onlyText = onlyText;
    this.indexes = indexes;
    this.kind = indexes.get(0).kind();
    this.key = indexes.get(0).key();
    BitSet labels = new BitSet();
    indexes.forEach(index -> labels.set(index.label()));
    this.indexedLabels = label == GraphReader.ANY ? labels : null;
    this.hashes = hashes;
    this.last = limit - 1;
  }

  /**
   * Finds the rows below {@code limit} that may equal a value, or returns null if a value has too
   * many hashes.
   */
  public static @Nullable LookupCursor of(IndexKey index, List<?> values, long limit) {
    return of(List.of(index), index.label(), values, limit);
  }

  /** The same with several indexes of one key. {@code label} is their label, or ANY. */
  public static @Nullable LookupCursor of(
      List<IndexKey> indexes, int label, List<?> values, long limit) {
    Refs hashes = new Refs();
    for (Object value : values) {
      if (!ValueHash.probe(value, hashes::add)) {
        return null;
      }
    }
    sortDistinct(hashes, Long.MAX_VALUE);
    return new LookupCursor(
        indexes,
        label,
        Arrays.copyOf(hashes.array(), hashes.size()),
        values.size() == 1 && values.get(0) instanceof String text ? text : null,
        limit);
  }

  @Override
  public boolean advance(LayerStack stack, Refs out) {
    if (taken == pending.size() && position < last) {
      refill(stack);
    }
    for (int end = Math.min(pending.size(), taken + RUN); taken < end; taken++) {
      if (stack.isLive(kind, pending.get(taken))) {
        out.add(pending.get(taken));
      }
    }
    return taken < pending.size() || position < last;
  }

  /**
   * Collects the matches after {@code position}, up to the lowest ref that every layer has reached.
   */
  private void refill(LayerStack stack) {
    pending.clear();
    taken = 0;
    long bound = last;
    for (int depth = 0; depth < stack.depth(); depth++) {
      Layer layer = stack.layer(depth);
      for (IndexKey index : indexes) {
        long reached =
            layer.indexSize(index) >= 0
                ? seek(stack, depth, index)
                : scan(
                    stack,
                    depth,
                    page -> layer.nextRowPage(kind, page),
                    label -> label == index.label());
        bound = Math.min(bound, reached);
      }
      BitSet done = indexedLabels;
      if (done != null) {
        bound =
            Math.min(
                bound,
                scan(
                    stack,
                    depth,
                    page -> layer.nextRowPageBeyond(kind, page, done),
                    label -> !done.get(label)));
      }
    }
    sortDistinct(pending, bound);
    position = bound;
  }

  private long seek(LayerStack stack, int depth, IndexKey index) {
    long bound = last;
    int start = pending.size();
    for (long hash : hashes) {
      int before = pending.size();
      stack.layer(depth).indexed(index, hash, position + 1, RUN, pending);
      if (pending.size() - before == RUN) {
        bound = Math.min(bound, pending.get(pending.size() - 1));
      }
    }
    int kept = start;
    for (int i = start; i < pending.size(); i++) {
      if (!stack.isShadowed(depth, index.kind(), pending.get(i))) {
        pending.array()[kept++] = pending.get(i);
      }
    }
    pending.resize(kept);
    return bound;
  }

  private long scan(LayerStack stack, int depth, LongUnaryOperator nextPage, IntPredicate wanted) {
    Layer layer = stack.layer(depth);
    long page = nextPage.applyAsLong((position + 1) >> Keys.PAGE_BITS);
    if (page == Keys.NO_PAGE) {
      return last;
    }
    Refs rows = new Refs();
    ValueVector cells = new ValueVector();
    cells.reserve(Keys.PAGE_REFS);
    for (int left = PAGES_PER_RUN; page != Keys.NO_PAGE; page = nextPage.applyAsLong(page + 1)) {
      if (left-- == 0) {
        return Math.min(last, (page << Keys.PAGE_BITS) - 1);
      }
      long[] found = new long[Keys.PAGE_WORDS];
      layer.markRows(kind, page, GraphReader.ANY, new long[Keys.PAGE_WORDS], found);
      rows.clear();
      Keys.expand(page, found, last + 1, rows);
      layer.cells(kind, rows, key, cells);
      for (int i = 0; i < rows.size(); i++) {
        long ref = rows.get(i);
        if (matches(cells.get(i))
            && ref > position
            && wanted.test(layer.label(kind, ref))
            && !stack.isShadowed(depth, kind, ref)) {
          pending.add(ref);
        }
      }
    }
    return last;
  }

  private boolean matches(@Nullable Object cell) {
    if (onlyText != null && cell instanceof String text) {
      return text.equals(onlyText);
    }
    if (cell instanceof Prop[] props) {
      return Arrays.stream(props).anyMatch(prop -> matches(prop.value()));
    }
    return cell != GraphReader.ABSENT && Arrays.binarySearch(hashes, ValueHash.ofStored(cell)) >= 0;
  }

  private static void sortDistinct(Refs list, long max) {
    long[] array = list.array();
    Arrays.sort(array, 0, list.size());
    int kept = 0;
    for (int i = 0; i < list.size() && array[i] <= max; i++) {
      if (kept == 0 || array[kept - 1] != array[i]) {
        array[kept++] = array[i];
      }
    }
    list.resize(kept);
  }
}
