package io.tendrilgraph.store.search;

import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.IndexPart;
import io.tendrilgraph.store.layer.KeyScanCursor;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerCursor;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.ScanCursor;
import io.tendrilgraph.store.read.Refs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one index in a stack of layers: some in parts, and the rest loose.
 *
 * @param poll is run now and then, and throws to end the work
 */
record IndexedRows(IndexKey index, LayerStack stack, Runnable poll) {
  /** The parts, oldest layer first, since those are usually the largest. */
  List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (int depth = stack.depth() - 1; depth >= 0; depth--) {
      for (IndexPart part :
          Objects.requireNonNullElse(stack.layer(depth).parts(index), List.<IndexPart>of())) {
        parts.add(new Part(part, stack, depth, index.kind()));
      }
    }
    return parts;
  }

  void forEachLoose(LongConsumer visitor) {
    visitLoose(
        /* withKeyOnly= */ false,
        ref -> {
          visitor.accept(ref);
          return true;
        });
  }

  /**
   * Visits the label's live rows that no part covers, until the visitor returns false. Returns true
   * if it visited all.
   */
  boolean visitLoose(boolean withKeyOnly, LongPredicate visitor) {
    for (int depth = 0; depth < stack.depth(); depth++) {
      if (stack.layer(depth).parts(index) == null
          && stack.layer(depth).delta(index.kind()).rows(index.label()) > 0
          && !visitLayer(depth, withKeyOnly, visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean visitLayer(int depth, boolean withKeyOnly, LongPredicate visitor) {
    LayerStack alone = new LayerStack(new Layer[] {stack.layer(depth)});
    LayerCursor cursor =
        withKeyOnly
            ? new KeyScanCursor(index.kind(), index.label(), index.key(), Long.MAX_VALUE)
            : new ScanCursor(index.kind(), index.label(), Long.MAX_VALUE);
    Refs run = new Refs();
    for (boolean more = true; more; run.clear()) {
      poll.run();
      more = cursor.advance(alone, run);
      for (int i = 0; i < run.size(); i++) {
        if (!stack.isShadowed(depth, index.kind(), run.get(i)) && !visitor.test(run.get(i))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a row is live and of the label. */
  boolean includes(long ref) {
    int label = stack.label(index.kind(), ref);
    return label != Row.REMOVED && index.covers(label);
  }

  /** A row's values under the indexed key. No user code is run to read them. */
  List<@Nullable Object> values(long ref) {
    List<@Nullable Object> values = new ArrayList<>(1);
    for (Object stored : stack.values(index.kind(), ref, index.key())) {
      values.add(ValueCodec.OPAQUE.fromStored(stored));
    }
    return values;
  }

  /** The vector of a row that has one value, a list of numbers. */
  float @Nullable [] vector(long ref) {
    List<@Nullable Object> values = values(ref);
    return values.size() == 1 ? Vectors.of(values.get(0)) : null;
  }

  /** A row's tenant, or null if it should have one and has not. */
  @Nullable Tenant tenant(long ref) {
    if (index.tenantKey() == IndexKey.NO_TENANTS) {
      return Tenant.EVERYONE;
    }
    List<@Nullable Object> stored = stack.values(index.kind(), ref, index.tenantKey());
    return stored.size() == 1 ? Tenant.of(ValueCodec.OPAQUE.fromStored(stored.get(0))) : null;
  }
}
