package io.tendrilgraph.store;

import io.tendrilgraph.error.TransactionTooLargeException;
import io.tendrilgraph.store.codec.Encoded;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.layer.Adjacency;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.KeyScanCursor;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerCursor;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.LookupCursor;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.ScanCursor;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.ForkedReader;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.TextFilter;
import io.tendrilgraph.store.read.ValueVector;
import io.tendrilgraph.store.read.VertexPropertyData;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.store.snapshot.Snapshot;
import io.tendrilgraph.store.transaction.PinnedBuffers;
import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The reading half of a transaction. {@link PinnedBuffers} may swap or drop its snapshot from
 * another thread. A read that is under way then finishes on the old one, whose segments stay pinned
 * until the reader ends.
 */
abstract class SnapshotReader implements GraphAccess, Searches.Host, PinnedBuffers.Reader {
  private static final Cleaner CLEANER = Cleaner.create();

  final Store store;

  /** Guards every change of the snapshot, the stack and the writes. Reads do not take it. */
  final Object lock = new Object();

  /** What to release when the reader ends or is collected. */
  private final Queue<Runnable> holds = new ConcurrentLinkedQueue<>();

  private final Cleaner.Cleanable cleanable;

  /** Both are null once the reader has ended, so that no read can reach unmapped memory. */
  private @Nullable Snapshot snapshot;

  private @Nullable LayerStack stack;

  /** Why the store rolled the transaction back, if it did. */
  private @Nullable String abortReason;

  private boolean ended;
  private boolean movable = true;
  private boolean used = true;

  /** Takes over a pin on the snapshot's segments. */
  SnapshotReader(Store store, Snapshot snapshot) {
    this.store = store;
    this.snapshot = snapshot;
    this.stack = snapshot.stack();
    holds.add(snapshot.segments::unpin);
    cleanable = CLEANER.register(this, releasing(holds));
  }

  private static Runnable releasing(Queue<Runnable> holds) {
    return () -> holds.forEach(Runnable::run);
  }

  /** Counts the reader's buffers against the budget. To be called once it is constructed. */
  final void track() {
    if (snapshot().bufferedRows() > 0) {
      synchronized (lock) {
        releaseAtEnd(store.pinnedBuffers.track(this));
      }
    }
  }

  final void releaseAtEnd(Runnable release) {
    holds.add(release);
  }

  @Override
  public final LayerStack stack() {
    LayerStack current = stack;
    if (current == null) {
      throw endedException();
    }
    used = true;
    return current;
  }

  final Snapshot snapshot() {
    Snapshot current = snapshot;
    if (current == null) {
      throw endedException();
    }
    return current;
  }

  private RuntimeException endedException() {
    // The lock makes the reason visible, if another thread has just dropped the snapshot.
    synchronized (lock) {
      return abortReason == null
          ? new IllegalStateException("The transaction has ended")
          : new TransactionTooLargeException(abortReason);
    }
  }

  final void readFrom(LayerStack newStack) {
    stack = newStack;
  }

  @Override
  public final boolean isOpen() {
    return !ended;
  }

  @Override
  public final void rollback() {
    synchronized (lock) {
      ended = true;
      dropSnapshot();
    }
    cleanable.clean();
  }

  /** Lets go of all that refers to the snapshot's buffers. Called with the lock. */
  void dropSnapshot() {
    snapshot = null;
    stack = null;
  }

  /** Keeps the snapshot from being moved or expired from now on. Called with the lock. */
  final void fixSnapshot() {
    movable = false;
  }

  /** The stack to read once the reader has moved to another snapshot. Called with the lock. */
  LayerStack stackIn(Snapshot same) {
    return same.stack();
  }

  @Override
  public final @Nullable Snapshot movableSnapshot() {
    synchronized (lock) {
      return movable ? snapshot : null;
    }
  }

  @Override
  public final boolean pollUsed() {
    boolean wasUsed = used;
    used = false;
    return wasUsed;
  }

  @Override
  public final void moveTo(Snapshot same) {
    synchronized (lock) {
      if (movableSnapshot() != null && same.segments.tryPin()) {
        releaseAtEnd(same.segments::unpin);
        stack = stackIn(same);
        snapshot = same;
      }
    }
  }

  @Override
  public final void expire(String reason) {
    synchronized (lock) {
      if (movableSnapshot() != null) {
        abortReason = reason;
        dropSnapshot();
      }
    }
  }

  /** A reader of a snapshot whose segments this reader has pinned. Called with the lock. */
  final ForkedReader forkOn(Snapshot pinned) {
    ReadOnlyFork fork = new ReadOnlyFork(store, pinned);
    fork.track();
    return fork;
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
  public final long knownCount(ElementKind kind, int label) {
    return stack().knownCount(kind, label);
  }

  @Override
  public final long estimate(ElementKind kind, int label, int key) {
    return stack().estimate(kind, label, key);
  }

  @Override
  public final int[] labelsWith(ElementKind kind, int key) {
    return stack().labelsWith(kind, key);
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
  public final void values(
      ElementKind kind, Refs refs, int key, @Nullable TextFilter filter, ValueVector out) {
    out.reserve(refs.size());
    stack().cells(kind, refs, key, filter, out);
    for (int i = 0; out.hasObjects() && i < refs.size(); i++) {
      if (out.type(i) == ValueVector.OBJECT && !(out.objectAt(i) instanceof String)) {
        out.set(i, valueOfCell(out.objectAt(i)));
      }
    }
  }

  private @Nullable Object valueOfCell(@Nullable Object cell) {
    if (cell instanceof Prop[] props) {
      return valueOf(props);
    }
    return cell instanceof Encoded ? store.codec().fromStored(cell) : cell;
  }

  private @Nullable Object valueOf(Prop[] props) {
    ValueCodec codec = store.codec();
    if (props.length == 1) {
      return codec.fromStored(props[0].value());
    }
    List<@Nullable Object> values = new ArrayList<>(props.length);
    for (Prop prop : props) {
      values.add(codec.fromStored(prop.value()));
    }
    return new MultipleValues(values);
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
        meta.put(name(own.key()), store.codec().fromStored(own.value()));
      }
      Object value = store.codec().fromStored(prop.value());
      Object id = store.codec().fromStoredId(Objects.requireNonNull(prop.id()));
      found.add(new VertexPropertyData(id, value, meta));
    }
    return found;
  }

  @Override
  public final RefCursor scan(ElementKind kind, int label, long from, long to) {
    // Fails now, and not at the first run, if the transaction has expired.
    stack();
    return new ScanCursor(kind, label, from, Math.min(to, refLimit(kind)));
  }

  @Override
  public final RefCursor scanWithKey(ElementKind kind, int label, int key) {
    stack();
    return new KeyScanCursor(kind, label, key, refLimit(kind));
  }

  @Override
  public final @Nullable RefCursor lookup(
      ElementKind kind, int label, int[] keys, List<? extends List<?>> valuesByKey) {
    RefCursor cursor = openLookup(kind, label, keys, valuesByKey);
    if (cursor != null) {
      countIndexLookup();
    }
    return cursor;
  }

  @Override
  public final long lookupCost(
      ElementKind kind, int label, int[] keys, List<? extends List<?>> valuesByKey) {
    LookupCursor cursor = openLookup(kind, label, keys, valuesByKey);
    return cursor == null ? Long.MAX_VALUE : cursor.cost(stack());
  }

  private @Nullable LookupCursor openLookup(
      ElementKind kind, int label, int[] keys, List<? extends List<?>> valuesByKey) {
    List<IndexKey> usable = catalog().equalityIndexes(kind, label, keys);
    return usable.isEmpty() ? null : LookupCursor.of(usable, label, valuesByKey, refLimit(kind));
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
  public final long estimateDegree(long vertex, boolean outgoing, int label) {
    return label == UNKNOWN_NAME
        ? 0
        : stack().adjacency().entries(outgoing ? Side.OUT : Side.IN, vertex, label);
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
