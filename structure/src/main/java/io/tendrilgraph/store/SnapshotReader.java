package io.tendrilgraph.store;

import io.tendrilgraph.store.codec.Encoded;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.layer.Adjacency;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerCursor;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.LookupCursor;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.ScanCursor;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.VertexPropertyData;
import io.tendrilgraph.store.search.Searches;
import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** The reading half of a transaction. */
abstract class SnapshotReader implements GraphAccess, Searches.Host {
  static final Cleaner CLEANER = Cleaner.create();

  final Store store;

  /** Null once the transaction has ended, so that no read can reach unmapped memory. */
  private @Nullable LayerStack stack;

  private UnaryOperator<Element> links = UnaryOperator.identity();

  SnapshotReader(Store store, LayerStack stack) {
    this.store = store;
    this.stack = stack;
  }

  @Override
  public final LayerStack stack() {
    requireOpen();
    return Objects.requireNonNull(stack);
  }

  final void requireOpen() {
    if (stack == null) {
      throw endedException();
    }
  }

  RuntimeException endedException() {
    return new IllegalStateException("The transaction has ended");
  }

  final void readFrom(@Nullable LayerStack newStack) {
    stack = newStack;
  }

  @Override
  public final void linkWith(UnaryOperator<Element> newLinks) {
    links = newLinks;
  }

  @Override
  public final boolean isOpen() {
    return stack != null;
  }

  @Override
  public final int nameId(String name) {
    return store.names().id(name);
  }

  @Override
  public final String name(int nameId) {
    return store.names().name(nameId);
  }

  @Override
  public final long refLimit(ElementKind kind) {
    return store.counters().refLimit(kind);
  }

  @Override
  public final long estimate(ElementKind kind, int label) {
    return stack().estimate(kind, label);
  }

  @Override
  public final long sameLabelBelow(ElementKind kind) {
    return stack().sameLabelBelow(kind);
  }

  @Override
  public final boolean isLive(ElementKind kind, long ref) {
    return stack().isLive(kind, ref);
  }

  @Override
  public final long find(ElementKind kind, Object id) {
    return stack().find(kind, id);
  }

  @Override
  public final Object id(ElementKind kind, long ref) {
    return store.codec().fromStoredId(stack().id(kind, ref));
  }

  @Override
  public final int label(ElementKind kind, long ref) {
    return stack().label(kind, ref);
  }

  @Override
  public final void labels(ElementKind kind, Refs refs, long[] out) {
    stack().labels(kind, refs, out);
  }

  @Override
  public final long outVertex(long edge) {
    return end(edge, Side.OUT);
  }

  @Override
  public final long inVertex(long edge) {
    return end(edge, Side.IN);
  }

  private long end(long edge, Side side) {
    Layer holder = stack().anyHolder(ElementKind.EDGE, edge);
    return holder == null ? NONE : holder.end(edge, side);
  }

  @Override
  public final @Nullable Object value(ElementKind kind, long ref, int key) {
    return valueOfCell(stack().cell(kind, ref, key));
  }

  @Override
  public final void values(ElementKind kind, Refs refs, int key, @Nullable Object[] out) {
    stack().cells(kind, refs, key, out);
    for (int i = 0; i < refs.size(); i++) {
      if (!(out[i] instanceof String)) {
        out[i] = valueOfCell(out[i]);
      }
    }
  }

  private @Nullable Object valueOfCell(@Nullable Object cell) {
    if (cell instanceof Prop[] props) {
      return valueOf(props);
    }
    return cell instanceof Encoded ? store.codec().fromStored(cell, links) : cell;
  }

  private @Nullable Object valueOf(Prop[] props) {
    ValueCodec codec = store.codec();
    if (props.length == 1) {
      return codec.fromStored(props[0].value(), links);
    }
    List<@Nullable Object> values = new ArrayList<>(props.length);
    for (Prop prop : props) {
      values.add(codec.fromStored(prop.value(), links));
    }
    return new MultipleValues(values);
  }

  @Override
  public final void wholeNumbers(ElementKind kind, Refs refs, int key, long[] out) {
    stack().wholeNumbers(kind, refs, key, out);
  }

  @Override
  public final int[] keys(ElementKind kind, long ref) {
    Layer holder = stack().holder(kind, ref);
    return holder == null ? new int[0] : holder.keys(kind, ref);
  }

  @Override
  public final Prop[] properties(ElementKind kind, long ref, int key) {
    Layer holder = stack().holder(kind, ref);
    if (holder == null) {
      return Prop.none();
    }
    return key == ANY ? holder.row(kind, ref).props() : holder.props(kind, ref, key);
  }

  @Override
  public final List<VertexPropertyData> vertexProperties(long vertex, int key) {
    Prop[] props = properties(ElementKind.VERTEX, vertex, key);
    List<VertexPropertyData> found = new ArrayList<>(props.length);
    for (Prop prop : props) {
      Map<String, @Nullable Object> meta =
          prop.meta().length == 0 ? Map.of() : new LinkedHashMap<>();
      for (Prop own : prop.meta()) {
        meta.put(name(own.key()), store.codec().fromStored(own.value(), links));
      }
      Object value = store.codec().fromStored(prop.value(), links);
      Object id = store.codec().fromStoredId(Objects.requireNonNull(prop.id()));
      found.add(new VertexPropertyData(id, value, meta));
    }
    return found;
  }

  @Override
  public final RefCursor scan(ElementKind kind, int label) {
    return new ScanCursor(kind, label, refLimit(kind));
  }

  @Override
  public final @Nullable RefCursor lookup(ElementKind kind, int label, int key, List<?> values) {
    List<IndexKey> usable = new ArrayList<>(1);
    for (IndexKey index : catalog().indexKeys()) {
      if (!index.isInParts()
          && index.kind() == kind
          && index.key() == key
          && (label == ANY || index.label() == label)) {
        usable.add(index);
      }
    }
    RefCursor cursor =
        usable.isEmpty() ? null : LookupCursor.of(usable, label, values, refLimit(kind));
    if (cursor != null) {
      countIndexLookup();
    }
    return cursor;
  }

  @Override
  public final void countIndexLookup() {
    store.meters.indexLookups.increment();
  }

  @Override
  public final boolean advance(LayerCursor cursor, Refs out) {
    return cursor.advance(stack(), out);
  }

  @Override
  public final void adjacent(
      AdjacencyCursor cursor, @Nullable Refs vertices, @Nullable Refs edges) {
    Adjacency adjacency = stack().adjacency();
    Side side = cursor.outgoing() ? Side.OUT : Side.IN;
    boolean first = cursor.position() == AdjacencyCursor.START;
    if (cursor.done()
        || cursor.label() == UNKNOWN_NAME
        || (first && adjacency.copyAll(side, cursor.vertex(), cursor.label(), vertices, edges))) {
      cursor.finish();
    } else {
      adjacency.advance(
          cursor, side, first ? refLimit(ElementKind.EDGE) : cursor.edgeLimit(), vertices, edges);
    }
  }

  @Override
  public final long outDegree(long vertex, int label) {
    return label == UNKNOWN_NAME ? 0 : stack().adjacency().degree(Side.OUT, vertex, label);
  }

  @Override
  public final long inDegree(long vertex, int label) {
    return label == UNKNOWN_NAME ? 0 : stack().adjacency().degree(Side.IN, vertex, label);
  }

  @Override
  public final void addDegrees(Refs vertices, boolean outgoing, int label, long[] degrees) {
    if (label != UNKNOWN_NAME) {
      stack().adjacency().addDegrees(outgoing ? Side.OUT : Side.IN, vertices, label, degrees);
    }
  }

  @Override
  public final int[] keysAmong(ElementKind kind, long ref, int[] wanted) {
    Layer holder = stack().holderOf(kind, ref, wanted);
    return holder == null ? new int[0] : holder.keys(kind, ref);
  }
}
