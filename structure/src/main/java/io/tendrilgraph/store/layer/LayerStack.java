package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.TextFilter;
import io.tendrilgraph.store.read.ValueVector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the rows of several layers as one graph. Not thread-safe. */
public final class LayerStack {
  private static final int[] NO_KEYS = {};

  private final Layer[] layers;

  /** By depth. A delta is relative to all the layers below, so a partial stack cannot use it. */
  private final Delta[] vertexDeltas;

  private final Delta[] edgeDeltas;
  private @Nullable Adjacency adjacency;

  /** Takes any layers, newest first, and does not copy the array. */
  public LayerStack(Layer[] layers) {
    this(layers, unknown(layers.length), unknown(layers.length));
  }

  private LayerStack(Layer[] layers, Delta[] vertexDeltas, Delta[] edgeDeltas) {
    this.layers = layers;
    this.vertexDeltas = vertexDeltas;
    this.edgeDeltas = edgeDeltas;
  }

  /** A stack of all the layers down to the oldest, which can use their deltas to skip layers. */
  public static LayerStack whole(Layer[] layers) {
    LayerStack stack = new LayerStack(layers, new Delta[layers.length], new Delta[layers.length]);
    for (int i = 0; i < layers.length; i++) {
      stack.vertexDeltas[i] = layers[i].delta(ElementKind.VERTEX);
      stack.edgeDeltas[i] = layers[i].delta(ElementKind.EDGE);
    }
    return stack;
  }

  /** These layers with one more on top. */
  public LayerStack under(Layer top) {
    Layer[] all = new Layer[layers.length + 1];
    all[0] = top;
    System.arraycopy(layers, 0, all, 1, layers.length);
    return new LayerStack(all);
  }

  private static Delta[] unknown(int depth) {
    Delta[] deltas = new Delta[depth];
    Arrays.fill(deltas, Delta.UNKNOWN);
    return deltas;
  }

  private Delta[] deltas(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertexDeltas : edgeDeltas;
  }

  /** At least the number of live rows of a label, or of any. Each version of a row counts. */
  public long estimate(ElementKind kind, int label) {
    long rows = 0;
    for (Layer layer : layers) {
      rows += layer.delta(kind).rows(label);
    }
    return rows;
  }

  /** As {@link GraphReader#knownCount}. */
  public long knownCount(ElementKind kind, int label) {
    int oldest = layers.length - 1;
    for (int depth = 0; depth <= oldest; depth++) {
      Delta delta = layers[depth].delta(kind);
      if (delta.removesAny() || (depth < oldest && delta.rows(label) > 0)) {
        return -1;
      }
    }
    return estimate(kind, label);
  }

  /** As {@link #estimate(ElementKind, int)}, of the rows that have a key. */
  public long estimate(ElementKind kind, int label, int key) {
    long rows = 0;
    for (Layer layer : layers) {
      rows += layer.keyCounts(kind, key).rows(Labels.matching(label));
    }
    return rows;
  }

  /** At least the labels of the live rows that have a key. */
  public int[] labelsWith(ElementKind kind, int key) {
    BitSet labels = new BitSet();
    for (Layer layer : layers) {
      layer.keyCounts(kind, key).markLabels(labels);
    }
    return labels.stream().toArray();
  }

  /** Whether the layer at a depth may remove a row of a page, or change it under a key. */
  boolean mayChange(int depth, ElementKind kind, int key, long page) {
    return (page + 1) << Keys.PAGE_BITS > deltas(kind)[depth].sameBelow(key)
        && layers[depth].nextRowPage(kind, page) == page;
  }

  public int depth() {
    return layers.length;
  }

  /** As {@link GraphReader#sameLabelBelow}. */
  public long sameLabelBelow(ElementKind kind) {
    Delta[] deltas = deltas(kind);
    int label = label(kind, 0);
    long bound = label == Row.REMOVED ? 0 : deltas[layers.length - 1].allOfLabelBelow(label);
    for (int i = 0; i < layers.length - 1; i++) {
      bound = Math.min(bound, deltas[i].sameBelow());
    }
    return bound;
  }

  /** A layer by its depth; the newest is at 0. */
  public Layer layer(int depth) {
    return layers[depth];
  }

  public Adjacency adjacency() {
    if (adjacency == null) {
      adjacency = new Adjacency(this, layers, edgeDeltas);
    }
    return adjacency;
  }

  /** A live row's label, or {@link Row#REMOVED}. */
  public int label(ElementKind kind, long ref) {
    Delta[] deltas = deltas(kind);
    for (int i = 0; i < layers.length; i++) {
      int label = ref < deltas[i].sameBelow() ? Layer.NOT_HELD : layers[i].label(kind, ref);
      if (label != Layer.NOT_HELD) {
        return label;
      }
    }
    return Row.REMOVED;
  }

  /** As {@link #label} for each of {@code refs}. */
  public void labels(ElementKind kind, Refs refs, long[] out) {
    // Refs below this bound need only the oldest layer.
    long same = layers.length == 0 ? 0 : Long.MAX_VALUE;
    for (int depth = 0; depth < layers.length - 1; depth++) {
      same = Math.min(same, deltas(kind)[depth].sameBelow());
    }
    if (same > 0) {
      layers[layers.length - 1].labels(kind, refs, out);
    }
    for (int i = 0; i < refs.size(); i++) {
      if (refs.get(i) >= same || out[i] == Layer.NOT_HELD) {
        out[i] = label(kind, refs.get(i));
      }
    }
  }

  public boolean isLive(ElementKind kind, long ref) {
    return label(kind, ref) != Row.REMOVED;
  }

  /** The layer that has a row, or null if the row is not live. */
  public @Nullable Layer holder(ElementKind kind, long ref) {
    for (Layer layer : layers) {
      int label = layer.label(kind, ref);
      if (label != Layer.NOT_HELD) {
        return label == Row.REMOVED ? null : layer;
      }
    }
    return null;
  }

  /** As {@link #holder}, but valid only for what never changes: a row's id, label and ends. */
  public @Nullable Layer anyHolder(ElementKind kind, long ref) {
    return holderOf(kind, ref, NO_KEYS);
  }

  /**
   * As {@link #holder}, but valid only for some keys: their values, and their order among
   * themselves.
   */
  public @Nullable Layer holderOf(ElementKind kind, long ref, int[] keys) {
    Delta[] deltas = deltas(kind);
    for (int i = 0; i < layers.length; i++) {
      long same = deltas[i].sameBelow();
      for (int j = 0; j < keys.length && ref < same; j++) {
        same = deltas[i].sameBelow(keys[j]);
      }
      int label = ref < same ? Layer.NOT_HELD : layers[i].label(kind, ref);
      if (label != Layer.NOT_HELD) {
        return label == Row.REMOVED ? null : layers[i];
      }
    }
    return null;
  }

  /** The id of a row which must be live. */
  public Object id(ElementKind kind, long ref) {
    Layer holder = anyHolder(kind, ref);
    return (holder == null ? liveHolder(kind, ref) : holder).id(kind, ref);
  }

  /** The layer that has a row which must be live. */
  public Layer liveHolder(ElementKind kind, long ref) {
    Layer holder = holder(kind, ref);
    if (holder == null) {
      throw new IllegalStateException("The element has been removed");
    }
    return holder;
  }

  /** Whether a layer newer than the one at {@code depth} holds a row. */
  public boolean isShadowed(int depth, ElementKind kind, long ref) {
    for (int i = 0; i < depth; i++) {
      if (layers[i].holds(kind, ref)) {
        return true;
      }
    }
    return false;
  }

  /** A live row's revision, or {@link GraphReader#NONE}. */
  public long revision(ElementKind kind, long ref) {
    Layer holder = holder(kind, ref);
    return holder == null ? GraphReader.NONE : holder.revision(kind, ref);
  }

  /** As {@link Layer#cell}. */
  public @Nullable Object cell(ElementKind kind, long ref, int key) {
    int oldest = layers.length - 1;
    for (int i = 0; i <= oldest; i++) {
      if (i == oldest || (ref >= deltas(kind)[i].sameBelow(key) && layers[i].holds(kind, ref))) {
        return layers[i].cell(kind, ref, key);
      }
    }
    return GraphReader.ABSENT;
  }

  /** As {@link #cell} for each of {@code refs}, or with a filter as {@link Layer#filteredCells}. */
  public void cells(
      ElementKind kind, Refs refs, int key, @Nullable TextFilter filter, ValueVector out) {
    int oldest = layers.length - 1;
    if (oldest < 0) {
      out.fillType(0, refs.size(), ValueVector.ABSENT);
      return;
    }
    if (filter == null) {
      layers[oldest].cells(kind, refs, key, out);
    } else {
      layers[oldest].filteredCells(kind, refs, key, filter, out);
    }
    for (int depth = oldest - 1; depth >= 0; depth--) {
      Layer layer = layers[depth];
      long same = deltas(kind)[depth].sameBelow(key);
      for (int i = 0; same <= Keys.MAX_REF && i < refs.size(); i++) {
        if (refs.get(i) >= same && layer.holds(kind, refs.get(i))) {
          out.set(i, layer.cell(kind, refs.get(i), key));
        }
      }
    }
  }

  /** The stored values under a key, however many. */
  public List<@Nullable Object> values(ElementKind kind, long ref, int key) {
    Object cell = cell(kind, ref, key);
    if (cell instanceof Prop[] props) {
      return Props.values(props);
    }
    return cell == GraphReader.ABSENT ? List.of() : Collections.singletonList(cell);
  }

  /** The live row that has this id, or {@link GraphReader#NONE}. */
  public long find(ElementKind kind, Object id) {
    if (id instanceof Long ref && ref >= 0 && ref <= Keys.MAX_REF && hasId(kind, ref, id)) {
      return ref;
    }
    return findIndexed(kind, id);
  }

  /** As {@link #find}, but only among the rows whose id is not their ref. */
  public long findIndexed(ElementKind kind, Object id) {
    IndexKey index = IndexKey.ids(kind);
    Refs candidates = null;
    long hash = 0;
    for (Layer layer : layers) {
      if (layer.indexSize(index) > 0) {
        if (candidates == null) {
          candidates = new Refs();
          hash = ValueHash.ofId(id);
        }
        candidates.clear();
        layer.indexed(index, hash, 0, Integer.MAX_VALUE, candidates);
        for (int i = 0; i < candidates.size(); i++) {
          if (hasId(kind, candidates.get(i), id)) {
            return candidates.get(i);
          }
        }
      }
    }
    return GraphReader.NONE;
  }

  private boolean hasId(ElementKind kind, long ref, Object id) {
    Layer holder = anyHolder(kind, ref);
    return holder != null && holder.id(kind, ref).equals(id);
  }

  public long nextRowPage(ElementKind kind, long page) {
    long next = Keys.NO_PAGE;
    for (Layer layer : layers) {
      next = Math.min(next, layer.nextRowPage(kind, page));
    }
    return next;
  }

  /**
   * Fills {@code held} with a page's rows and tombstones, {@code found} with a label's live rows.
   */
  public void markRows(ElementKind kind, long page, int label, long[] held, long[] found) {
    Arrays.fill(held, 0);
    Arrays.fill(found, 0);
    for (int i = 0; i < layers.length; i++) {
      if ((page + 1) << Keys.PAGE_BITS > deltas(kind)[i].sameBelow()) {
        layers[i].markRows(kind, page, label, held, found);
      }
    }
  }

  /** Visits the live rows of a label in order. */
  public void forEach(ElementKind kind, int label, LongConsumer visitor) {
    new ScanCursor(kind, label, Long.MAX_VALUE).drain(this, visitor);
  }

  /** Visits, in order, the live rows of an index's label that have its first key. */
  public void forEachUnder(IndexKey index, LongConsumer visitor) {
    new KeyScanCursor(index.kind(), index.label(), index.key(), Long.MAX_VALUE)
        .drain(this, visitor);
  }
}
