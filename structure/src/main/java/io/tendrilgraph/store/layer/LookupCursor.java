package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the rows that an index has under some hashes. A layer that lacks the index is scanned. */
public final class LookupCursor extends LayerCursor {
  private static final int RUN = 256;

  private final IndexKey index;
  private final long[] hashes;
  private final long last;
  private final Refs pending = new Refs();
  private int taken;
  private long position = -1;

  private LookupCursor(IndexKey index, long[] hashes, long limit) {
    this.index = index;
    this.hashes = hashes;
    this.last = limit - 1;
  }

  /** Finds the rows below {@code limit} that may equal a value, or null if no hash can tell. */
  public static @Nullable LookupCursor of(IndexKey index, List<?> values, long limit) {
    Refs hashes = new Refs();
    for (Object value : values) {
      if (!ValueHash.probe(value, hashes::add)) {
        return null;
      }
    }
    sortDistinct(hashes, Long.MAX_VALUE);
    return new LookupCursor(index, Arrays.copyOf(hashes.array(), hashes.size()), limit);
  }

  @Override
  public boolean advance(LayerStack stack, Refs out) {
    if (taken == pending.size() && position < last) {
      refill(stack);
    }
    for (int end = Math.min(pending.size(), taken + RUN); taken < end; taken++) {
      if (stack.isLive(index.kind(), pending.get(taken))) {
        out.add(pending.get(taken));
      }
    }
    return taken < pending.size() || position < last;
  }

  /** Gathers every match after the position, up to where the first source had to stop. */
  private void refill(LayerStack stack) {
    pending.clear();
    taken = 0;
    long bound = last;
    for (int depth = 0; depth < stack.depth(); depth++) {
      boolean covered = stack.layer(depth).indexSize(index) >= 0;
      bound = Math.min(bound, covered ? seek(stack, depth) : scan(stack, depth));
    }
    sortDistinct(pending, bound);
    position = bound;
  }

  private long seek(LayerStack stack, int depth) {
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

  private long scan(LayerStack stack, int depth) {
    ElementKind kind = index.kind();
    LayerStack alone = new LayerStack(new Layer[] {stack.layer(depth)});
    long[] held = new long[Keys.PAGE_WORDS];
    long[] found = new long[Keys.PAGE_WORDS];
    Refs rows = new Refs();
    int start = pending.size();
    for (long page = alone.nextRowPage(kind, (position + 1) >> Keys.PAGE_BITS);
        page != Keys.NO_PAGE;
        page = alone.nextRowPage(kind, page + 1)) {
      alone.markRows(kind, page, index.label(), held, found);
      rows.clear();
      Keys.expand(page, found, last + 1, rows);
      for (int i = 0; i < rows.size(); i++) {
        long ref = rows.get(i);
        if (ref > position && !stack.isShadowed(depth, kind, ref) && matches(alone, ref)) {
          pending.add(ref);
        }
      }
      if (pending.size() - start >= RUN) {
        return pending.get(pending.size() - 1);
      }
    }
    return last;
  }

  private boolean matches(LayerStack stack, long ref) {
    for (Object stored : stack.values(index.kind(), ref, index.key())) {
      if (Arrays.binarySearch(hashes, ValueHash.ofStored(stored)) >= 0) {
        return true;
      }
    }
    return false;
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
