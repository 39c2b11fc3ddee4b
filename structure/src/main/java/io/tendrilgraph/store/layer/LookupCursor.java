package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.TextFilter;
import io.tendrilgraph.store.read.ValueVector;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows that the equality indexes of the same keys have under some hashes. Where a layer
 * lacks an index, or a wanted label has none, the rows that have the first key are scanned.
 */
public final class LookupCursor extends LayerCursor {
  private static final int RUN = 256;
  private static final int PAGES_PER_RUN = 16;

  /** Roughly the most refs that wait to be handed out. */
  private static final int MAX_PENDING = 1 << 18;

  /** An entry of an index costs about as much as this many rows of a scan. */
  private static final int ENTRY_COST = 4;

  private final List<IndexKey> indexes;
  private final ElementKind kind;
  private final int label;
  private final long[] hashes;

  /** The sought value, if it is a single string. Stored strings are compared with it directly. */
  private final @Nullable String onlyText;

  private final long last;
  private final Refs pending = new Refs();
  private int taken;
  private long position = -1;

  /** Grows with each refill, since each searches for every hash again. */
  private int refsPerHash = RUN;

  /** How many hashes had more refs than the last refill took. */
  private int unfinished;

  private LookupCursor(
      List<IndexKey> indexes, int label, long[] hashes, @Nullable String onlyText, long limit) {
    this.onlyText = onlyText;
    this.indexes = indexes;
    this.kind = indexes.get(0).kind();
    this.label = label;
    this.hashes = hashes;
    this.last = limit - 1;
  }

  /**
   * Finds the rows below {@code limit} that may have, under each key, one of its values.
   *
   * @param indexes one that covers the label; or if that is ANY, one for each of some labels
   * @return null if the values have too many hashes
   */
  public static @Nullable LookupCursor of(
      List<IndexKey> indexes, int label, List<? extends List<?>> valuesByKey, long limit) {
    Refs hashes = new Refs();
    if (!IndexHashes.probe(valuesByKey, hashes::add)) {
      return null;
    }
    hashes.sortDistinct(Long.MAX_VALUE);
    List<?> values = valuesByKey.get(0);
    return new LookupCursor(
        indexes,
        label,
        Arrays.copyOf(hashes.array(), hashes.size()),
        values.size() == 1 && values.get(0) instanceof String text ? text : null,
        limit);
  }

  /** How many entries the whole read takes, with the rows that it scans counted at a discount. */
  public long cost(LayerStack stack) {
    long cost = 0;
    for (int depth = 0; depth < stack.depth(); depth++) {
      Layer layer = stack.layer(depth);
      for (IndexKey index : indexes) {
        for (int i = 0; i < hashes.length && layer.indexSize(index) > 0; i++) {
          cost += layer.countIndexed(index, hashes[i]);
        }
      }
      IntPredicate unindexed = labelsToScan(layer);
      if (unindexed != null) {
        cost += layer.keyCounts(kind, indexes.get(0).key()).rows(unindexed) / ENTRY_COST;
      }
    }
    return cost;
  }

  @Override
  public boolean advance(LayerStack stack, Refs out) {
    if (taken == pending.size() && position < last) {
      refill(stack);
    }
    for (int end = Math.min(pending.size(), taken + RUN); taken < end; taken++) {
      int found = stack.label(kind, pending.get(taken));
      if (found != Row.REMOVED && (label == GraphReader.ANY || found == label)) {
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
    unfinished = 0;
    long bound = last;
    for (int depth = 0; depth < stack.depth(); depth++) {
      Layer layer = stack.layer(depth);
      for (int i = 0; i < indexes.size(); i++) {
        if (layer.indexSize(indexes.get(i)) > 0) {
          bound = Math.min(bound, seek(stack, depth, indexes.get(i)));
        }
      }
      IntPredicate unindexed = labelsToScan(layer);
      if (unindexed != null) {
        bound = Math.min(bound, scan(stack, depth, unindexed));
      }
    }
    pending.sortDistinct(bound);
    position = bound;
    refsPerHash = Math.max(RUN, Math.min(4 * refsPerHash, MAX_PENDING / Math.max(1, unfinished)));
  }

  /** The wanted labels that no index covers in a layer, or null if none of its rows can match. */
  private @Nullable IntPredicate labelsToScan(Layer layer) {
    IndexKey first = indexes.get(0);
    if (first.covers(label) && layer.indexSize(first) >= 0) {
      return null;
    }
    IntPredicate unindexed =
        other -> (label == GraphReader.ANY || other == label) && !isIndexed(layer, other);
    return layer.delta(kind).hasAny(unindexed)
            && layer.keyCounts(kind, first.key()).rows(unindexed) > 0
        ? unindexed
        : null;
  }

  private boolean isIndexed(Layer layer, int rowLabel) {
    for (int i = 0; i < indexes.size(); i++) {
      if (indexes.get(i).covers(rowLabel)) {
        return layer.indexSize(indexes.get(i)) >= 0;
      }
    }
    return false;
  }

  private long seek(LayerStack stack, int depth, IndexKey index) {
    long bound = last;
    int start = pending.size();
    for (long hash : hashes) {
      int before = pending.size();
      stack.layer(depth).indexed(index, hash, position + 1, refsPerHash, pending);
      if (pending.size() - before == refsPerHash) {
        bound = Math.min(bound, pending.get(pending.size() - 1));
        unfinished++;
      }
    }
    int kept = start;
    for (int i = start; i < pending.size(); i++) {
      if (!stack.isShadowed(depth, kind, pending.get(i))) {
        pending.array()[kept++] = pending.get(i);
      }
    }
    pending.resize(kept);
    return bound;
  }

  private long scan(LayerStack stack, int depth, IntPredicate labels) {
    Layer layer = stack.layer(depth);
    IndexKey index = indexes.get(0);
    Refs rows = new Refs();
    ValueVector cells = new ValueVector();
    long[] found = new long[Keys.PAGE_WORDS];
    int left = PAGES_PER_RUN * (refsPerHash / RUN);
    for (long page = layer.nextKeyPage(kind, index.key(), labels, (position + 1) >> Keys.PAGE_BITS);
        page != Keys.NO_PAGE;
        page = layer.nextKeyPage(kind, index.key(), labels, page + 1)) {
      if (left-- == 0) {
        return Math.min(last, (page << Keys.PAGE_BITS) - 1);
      }
      layer.markKey(kind, index.key(), labels, page, found);
      rows.clear();
      Keys.expand(page, found, last + 1, rows);
      cells.reserve(rows.size());
      if (onlyText == null) {
        layer.cells(kind, rows, index.key(), cells);
      } else {
        layer.filteredCells(kind, rows, index.key(), onlyText::contentEquals, cells);
      }
      for (int i = 0; i < rows.size(); i++) {
        long ref = rows.get(i);
        if ((index.keyCount() == 1 ? matches(cells.get(i)) : matchesAllKeys(stack, ref))
            && ref > position
            && !stack.isShadowed(depth, kind, ref)) {
          pending.add(ref);
        }
      }
    }
    return last;
  }

  private boolean matches(@Nullable Object cell) {
    if (cell == TextFilter.PASSED) {
      return true;
    }
    if (onlyText != null && cell instanceof String text) {
      return text.equals(onlyText);
    }
    if (cell instanceof Prop[] props) {
      return Arrays.stream(props).anyMatch(prop -> matches(prop.value()));
    }
    return cell != GraphReader.ABSENT && Arrays.binarySearch(hashes, ValueHash.ofStored(cell)) >= 0;
  }

  private boolean matchesAllKeys(LayerStack stack, long ref) {
    Refs own = new Refs();
    IndexHashes.ofRow(indexes.get(0), key -> stack.values(kind, ref, key), own::add);
    for (int i = 0; i < own.size(); i++) {
      if (Arrays.binarySearch(hashes, own.get(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
