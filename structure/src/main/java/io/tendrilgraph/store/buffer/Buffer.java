package io.tendrilgraph.store.buffer;

import static java.util.stream.Collectors.groupingBy;

import io.tendrilgraph.store.codec.StoredValues;
import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.layer.Adjacency;
import io.tendrilgraph.store.layer.Delta;
import io.tendrilgraph.store.layer.IndexHashes;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.KeyCounts;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The layer of recent changes, on the heap. A fork may be edited until it is shared with other
 * threads.
 */
public final class Buffer implements Layer {
  private static final int ROW_WEIGHT = 64;
  private static final int INDEX_ENTRY_WEIGHT = 20;

  private final Object owner = new Object();

  /** The same for a buffer and all that is forked from it, since they share rows. */
  private final Object family;

  private final RefTrie<Row> vertices;
  private final RefTrie<Row> edges;
  private final BufferedEdges outgoing;
  private final BufferedEdges incoming;
  private List<IndexKey> indexes;

  /** An updated row keeps its old entries here, as false matches. */
  private PairTree[] indexEntries;

  private final BufferedKeys keys;
  private final Delta vertexDelta;
  private final Delta edgeDelta;

  private long rows;
  private long rowWeight;
  private long replacedWeight;

  /** An empty buffer that covers these indexes. */
  public Buffer(List<IndexKey> covered) {
    family = new Object();
    keys = new BufferedKeys(owner);
    vertexDelta = new Delta();
    edgeDelta = new Delta();
    vertices = new RefTrie<>(owner);
    edges = new RefTrie<>(owner);
    outgoing = new BufferedEdges(owner);
    incoming = new BufferedEdges(owner);
    indexes = IndexKey.withIds(covered);
    indexEntries = new PairTree[indexes.size()];
    Arrays.fill(indexEntries, PairTree.EMPTY);
  }

  private Buffer(Buffer base) {
    vertices = base.vertices.fork(owner);
    edges = base.edges.fork(owner);
    outgoing = base.outgoing.fork(owner);
    incoming = base.incoming.fork(owner);
    indexes = base.indexes;
    indexEntries = base.indexEntries.clone();
    vertexDelta = base.vertexDelta.fork();
    edgeDelta = base.edgeDelta.fork();
    family = base.family;
    keys = base.keys.fork(owner);
    replacedWeight = base.replacedWeight;
    rows = base.rows;
    rowWeight = base.rowWeight;
  }

  public Buffer fork() {
    return new Buffer(this);
  }

  /** Finishes the edits so far. To be called before other threads may read the buffer. */
  public void settle() {
    outgoing.settle();
    incoming.settle();
  }

  /** How many rows and tombstones the buffer holds. */
  public long rows() {
    return rows;
  }

  /** Roughly the bytes of heap that the buffer takes. */
  public long weight() {
    long weight =
        rowWeight + vertices.weight() + edges.weight() + outgoing.weight() + incoming.weight();
    for (PairTree entries : indexEntries) {
      weight += (long) INDEX_ENTRY_WEIGHT * entries.count();
    }
    return weight;
  }

  /** The weight of the rows that it no longer holds, but that its older forks may. */
  public long replacedWeight() {
    return replacedWeight;
  }

  /** Whether both were forked, directly or not, from one empty buffer. */
  public boolean isRelatedTo(Buffer other) {
    return family == other.family;
  }

  /** Roughly the bytes of heap that distinct buffers take, counting once the rows they share. */
  public static long weightTogether(Collection<Buffer> buffers) {
    long total = 0;
    for (List<Buffer> related : buffers.stream().collect(groupingBy(b -> b.family)).values()) {
      long apart = 0;
      long everWritten = 0;
      for (Buffer buffer : related) {
        apart += buffer.weight();
        everWritten = Math.max(everWritten, buffer.weight() + buffer.replacedWeight);
      }
      total += Math.min(apart, everWritten);
    }
    return total;
  }

  /** The part of the weight that is one row's, or 0 if the buffer does not hold it. */
  public long weightOf(ElementKind kind, long ref) {
    Row row = table(kind).get(ref);
    return row == null ? 0 : weigh(row);
  }

  /**
   * Visits the rows whose revision is above {@code commit}.
   *
   * @param older a buffer with no such row; what this one shares with it is skipped unread
   */
  public void forEachWrittenSince(
      Buffer older, long commit, ElementKind kind, LongConsumer visitor) {
    table(kind)
        .forEachNotIn(
            older.table(kind),
            (row, ref) -> {
              if (row.revision() > commit) {
                visitor.accept(ref);
              }
            });
  }

  /** Adds a row that no layer has held. */
  public void create(ElementKind kind, long ref, Row row) {
    delta(kind).addCreated(ref);
    put(kind, ref, row);
    if (kind == ElementKind.EDGE) {
      long key = Keys.of(row.label(), ref);
      outgoing.add(row.out(), key, row.in());
      incoming.add(row.in(), key, row.out());
    }
  }

  /**
   * Puts a new version or a tombstone in place of a live row.
   *
   * @param changedKeys at least those under which the new version differs; null for all
   */
  public void replace(ElementKind kind, long ref, Row row, @Nullable BitSet changedKeys) {
    if (row.isLive()) {
      delta(kind).addChanged(changedKeys);
    } else {
      delta(kind).addRemoved(ref);
    }
    put(kind, ref, row);
  }

  private void put(ElementKind kind, long ref, Row row) {
    Row old = table(kind).put(ref, row);
    rows += old == null ? 1 : 0;
    long oldWeight = old == null ? 0 : weigh(old);
    rowWeight += weigh(row) - oldWeight;
    // A row that one commit writes twice was never part of a snapshot.
    replacedWeight += old == null || old.revision() == row.revision() ? 0 : oldWeight;
    if (row.isLive()) {
      if (old == null) {
        delta(kind).addRow(row.label());
      }
      keys.add(kind, ref, row, old == null ? Prop.none() : old.props());
      for (int place = 0; place < indexEntries.length; place++) {
        index(place, kind, ref, row);
      }
    } else if (kind == ElementKind.EDGE) {
      outgoing.flagLoss(row.out());
      incoming.flagLoss(row.in());
    }
  }

  @Override
  public Delta delta(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertexDelta : edgeDelta;
  }

  /** Makes the buffer cover exactly these indexes. */
  public void cover(List<IndexKey> covered) {
    List<IndexKey> oldIndexes = indexes;
    PairTree[] oldEntries = indexEntries;
    indexes = IndexKey.withIds(covered);
    indexEntries = new PairTree[indexes.size()];
    for (int place = 0; place < indexEntries.length; place++) {
      int oldPlace = indexes.get(place).placeIn(oldIndexes);
      indexEntries[place] = oldPlace < 0 ? PairTree.EMPTY : oldEntries[oldPlace];
      if (oldPlace < 0) {
        indexAll(place);
      }
    }
  }

  private void indexAll(int place) {
    ElementKind kind = indexes.get(place).kind();
    new LayerStack(new Layer[] {this})
        .forEach(kind, indexes.get(place).label(), ref -> index(place, kind, ref, row(kind, ref)));
  }

  private void index(int place, ElementKind kind, long ref, Row row) {
    IndexKey index = indexes.get(place);
    if (index.kind() != kind) {
      return;
    }
    if (index.isIds()) {
      if (!Row.isOwnId(row.id(), ref)) {
        indexEntries[place] = indexEntries[place].with(owner, ValueHash.ofId(row.id()), ref);
      }
    } else if (index.covers(row.label()) && index.keyCount() > 1) {
      IndexHashes.ofRow(
          index,
          key -> Props.values(Props.under(row.props(), key)),
          hash -> indexEntries[place] = indexEntries[place].with(owner, hash, ref));
    } else if (index.covers(row.label())) {
      for (Prop prop : row.props()) {
        if (prop.key() == index.key()) {
          indexEntries[place] =
              indexEntries[place].with(owner, ValueHash.ofStored(prop.value()), ref);
        }
      }
    }
  }

  private static long weigh(Row row) {
    return ROW_WEIGHT + StoredValues.weight(row.id()) + Props.weight(row.props());
  }

  private RefTrie<Row> table(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertices : edges;
  }

  private BufferedEdges adjacency(Side side) {
    return side == Side.OUT ? outgoing : incoming;
  }

  @Override
  public int label(ElementKind kind, long ref) {
    Row row = table(kind).get(ref);
    return row == null ? NOT_HELD : row.label();
  }

  @Override
  public boolean holds(ElementKind kind, long ref) {
    return table(kind).get(ref) != null;
  }

  @Override
  public Row row(ElementKind kind, long ref) {
    return Objects.requireNonNull(table(kind).get(ref));
  }

  @Override
  public Object id(ElementKind kind, long ref) {
    return row(kind, ref).id();
  }

  @Override
  public long end(long edge, Side side) {
    Row row = row(ElementKind.EDGE, edge);
    return side == Side.OUT ? row.out() : row.in();
  }

  @Override
  public long revision(ElementKind kind, long ref) {
    return row(kind, ref).revision();
  }

  @Override
  public int[] keys(ElementKind kind, long ref) {
    return Props.keys(row(kind, ref).props());
  }

  @Override
  public @Nullable Object cell(ElementKind kind, long ref, int key) {
    Row row = table(kind).get(ref);
    Prop[] props = row == null ? Prop.none() : row.props();
    int start = Props.start(props, key);
    return switch (Props.end(props, key, start) - start) {
      case 0 -> GraphReader.ABSENT;
      case 1 -> props[start].value();
      default -> Props.under(props, key);
    };
  }

  @Override
  public Prop[] props(ElementKind kind, long ref, int key) {
    return Props.under(row(kind, ref).props(), key);
  }

  @Override
  public long nextRowPage(ElementKind kind, long page) {
    return table(kind).nextPage(page);
  }

  @Override
  public KeyCounts keyCounts(ElementKind kind, int key) {
    return keys.of(kind, key);
  }

  @Override
  public long nextKeyPage(ElementKind kind, int key, IntPredicate labels, long page) {
    long from = keys.of(kind, key).nextPage(page, labels);
    return from == Keys.NO_PAGE ? from : nextRowPage(kind, from);
  }

  @Override
  public void markKey(ElementKind kind, int key, IntPredicate labels, long page, long[] found) {
    Arrays.fill(found, 0);
    KeyCounts counts = keys.of(kind, key);
    table(kind)
        .forEachInPage(
            page,
            (row, ref) -> {
              if (counts.has(row.label())
                  && labels.test(row.label())
                  && Props.start(row.props(), key) < row.props().length) {
                Keys.mark(found, ref);
              }
            });
  }

  @Override
  public void markRows(ElementKind kind, long page, int label, long[] held, long[] found) {
    if (nextRowPage(kind, page) != page) {
      return;
    }
    for (long ref = page << Keys.PAGE_BITS; ref >>> Keys.PAGE_BITS == page; ref++) {
      Row row = table(kind).get(ref);
      if (row != null && (held[Keys.word(ref)] >>> ref & 1) == 0) {
        Keys.mark(held, ref);
        if (label == GraphReader.ANY ? row.isLive() : row.label() == label) {
          Keys.mark(found, ref);
        }
      }
    }
  }

  @Override
  public long nextAdjacencyPage(Side side, long page) {
    return adjacency(side).nextPage(page);
  }

  @Override
  public void markAdjacency(Side side, long page, long[] touched) {
    for (long vertex = page << Keys.PAGE_BITS; vertex >>> Keys.PAGE_BITS == page; vertex++) {
      if (touches(side, vertex)) {
        Keys.mark(touched, vertex);
      }
    }
  }

  @Override
  public boolean touches(Side side, long vertex) {
    return adjacency(side).touches(vertex);
  }

  @Override
  public boolean lostEdges(Side side, long vertex) {
    return adjacency(side).lost(vertex);
  }

  @Override
  public long degree(Side side, long vertex, int label) {
    PairTree entries = adjacency(side).of(vertex);
    if (label == GraphReader.ANY) {
      return entries.count();
    }
    return entries.rank(Keys.last(label) + 1) - (long) entries.rank(Keys.first(label));
  }

  @Override
  public void edges(
      Side side, long vertex, long from, long to, int max, Refs keys, Refs neighbours) {
    adjacency(side).of(vertex).collect(from, 0, to, max, keys, neighbours);
  }

  @Override
  public boolean copyEdges(
      Side side, long vertex, int label, @Nullable Refs neighbours, @Nullable Refs edgeRefs) {
    PairTree entries = adjacency(side).of(vertex);
    if (entries.count() > Adjacency.RUN || lostEdges(side, vertex)) {
      return false;
    }
    int taken =
        entries.collect(
            Keys.first(label), 0, Keys.last(label), Adjacency.RUN, edgeRefs, neighbours);
    if (edgeRefs != null) {
      for (int i = edgeRefs.size() - taken; i < edgeRefs.size(); i++) {
        edgeRefs.array()[i] = Keys.edge(edgeRefs.get(i));
      }
    }
    return true;
  }

  @Override
  public long indexSize(IndexKey index) {
    int place = index.placeIn(indexes);
    return place < 0 ? -1 : indexEntries[place].count();
  }

  @Override
  public void indexed(IndexKey index, long hash, long from, int max, Refs out) {
    indexEntries[index.placeIn(indexes)].collect(hash, from, hash, max, null, out);
  }

  @Override
  public long countIndexed(IndexKey index, long hash) {
    PairTree entries = indexEntries[index.placeIn(indexes)];
    return entries.rank(hash + 1) - (long) entries.rank(hash);
  }
}
