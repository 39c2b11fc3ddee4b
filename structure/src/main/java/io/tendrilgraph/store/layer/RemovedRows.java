package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A layer of tombstones for those rows of one layer that newer layers have removed. On top of that
 * layer, it lets the layer be rewritten alone without them.
 *
 * <p>A row counts only if the next layer to hold it has its tombstone. An update in between may
 * rely on the row: see {@link Delta}.
 */
public final class RemovedRows implements Layer {
  private final Layer base;
  private final List<? extends Layer> above;

  /** Takes the layers above {@code base}, oldest first. */
  public RemovedRows(Layer base, List<? extends Layer> above) {
    this.base = base;
    this.above = above;
  }

  @Override
  public boolean holds(ElementKind kind, long ref) {
    for (Layer layer : above) {
      int label = layer.label(kind, ref);
      if (label != NOT_HELD) {
        return label == Row.REMOVED && base.label(kind, ref) >= 0;
      }
    }
    return false;
  }

  @Override
  public int label(ElementKind kind, long ref) {
    return holds(kind, ref) ? Row.REMOVED : NOT_HELD;
  }

  @Override
  public long nextRowPage(ElementKind kind, long page) {
    return base.nextRowPage(kind, page);
  }

  @Override
  public KeyCounts keyCounts(ElementKind kind, int key) {
    return KeyCounts.NONE;
  }

  @Override
  public long nextKeyPage(ElementKind kind, int key, IntPredicate labels, long page) {
    return Keys.NO_PAGE;
  }

  @Override
  public void markKey(ElementKind kind, int key, IntPredicate labels, long page, long[] found) {
    Arrays.fill(found, 0);
  }

  @Override
  public void markRows(ElementKind kind, long page, int label, long[] held, long[] found) {
    long[] live = new long[Keys.PAGE_WORDS];
    base.markRows(kind, page, GraphReader.ANY, new long[Keys.PAGE_WORDS], live);
    // Oldest first, so that each ref is judged by the next layer to hold it.
    long[] heldAbove = new long[Keys.PAGE_WORDS];
    long[] updated = new long[Keys.PAGE_WORDS];
    for (Layer layer : above) {
      layer.markRows(kind, page, GraphReader.ANY, heldAbove, updated);
    }
    for (int word = 0; word < Keys.PAGE_WORDS; word++) {
      held[word] |= live[word] & heldAbove[word] & ~updated[word];
    }
  }

  @Override
  public long nextAdjacencyPage(Side side, long page) {
    return base.nextAdjacencyPage(side, page);
  }

  /** Marks nothing, since it touches only vertices that the base layer touches. */
  @Override
  public void markAdjacency(Side side, long page, long[] touched) {}

  @Override
  public boolean touches(Side side, long vertex) {
    return lostEdges(side, vertex);
  }

  @Override
  public boolean lostEdges(Side side, long vertex) {
    for (Layer layer : above) {
      if (layer.lostEdges(side, vertex)) {
        return base.touches(side, vertex);
      }
    }
    return false;
  }

  @Override
  public long degree(Side side, long vertex, int label) {
    return 0;
  }

  @Override
  public void edges(
      Side side, long vertex, long from, long to, int max, Refs keys, Refs neighbours) {}

  @Override
  public boolean copyEdges(
      Side side, long vertex, int label, @Nullable Refs neighbours, @Nullable Refs edges) {
    return !lostEdges(side, vertex);
  }

  @Override
  public Delta delta(ElementKind kind) {
    Delta delta = new Delta();
    delta.addRemoved(0);
    return delta;
  }

  @Override
  public @Nullable Object cell(ElementKind kind, long ref, int key) {
    return GraphReader.ABSENT;
  }

  @Override
  public long indexSize(IndexKey index) {
    return 0;
  }

  @Override
  public void indexed(IndexKey index, long hash, long from, int max, Refs out) {}

  @Override
  public long countIndexed(IndexKey index, long hash) {
    return 0;
  }

  @Override
  public List<IndexPart> parts(IndexKey index) {
    return List.of();
  }

  @Override
  public Object id(ElementKind kind, long ref) {
    throw noLiveRows();
  }

  @Override
  public long end(long edge, Side side) {
    throw noLiveRows();
  }

  @Override
  public long revision(ElementKind kind, long ref) {
    throw noLiveRows();
  }

  @Override
  public int[] keys(ElementKind kind, long ref) {
    throw noLiveRows();
  }

  @Override
  public Prop[] props(ElementKind kind, long ref, int key) {
    throw noLiveRows();
  }

  @Override
  public Row row(ElementKind kind, long ref) {
    throw noLiveRows();
  }

  private static IllegalStateException noLiveRows() {
    return new IllegalStateException("The element has been removed");
  }
}
