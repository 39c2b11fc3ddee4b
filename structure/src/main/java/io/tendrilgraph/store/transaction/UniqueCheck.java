package io.tendrilgraph.store.transaction;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.PairSorter;
import io.tendrilgraph.store.layer.IndexHashes;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerCursor;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.LookupCursor;
import io.tendrilgraph.store.layer.ScanCursor;
import io.tendrilgraph.store.log.RowChange;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.apache.tinkerpop.gremlin.util.GremlinValueComparator;
import org.jspecify.annotations.Nullable;

/** Checks that a commit leaves no two elements with equal values in one unique index. */
public final class UniqueCheck {
  private static final int MAX_SHOWN = 200;

  private final IndexDefinition definition;
  private final IndexKey index;
  private final ValueCodec codec;

  /** The graph as the writer saw it. A duplicate that is not in it came from another commit. */
  private final LayerStack seen;

  private final LayerStack after;

  UniqueCheck(
      IndexDefinition definition,
      IndexKey index,
      ValueCodec codec,
      LayerStack seen,
      LayerStack after) {
    this.definition = definition;
    this.index = index;
    this.codec = codec;
    this.seen = seen;
    this.after = after;
  }

  /** Checks each row that it is given against those with lower refs. */
  public static LongConsumer ofNewRows(
      IndexDefinition definition, IndexKey index, ValueCodec codec, LayerStack graph) {
    UniqueCheck check = new UniqueCheck(definition, index, codec, graph, graph);
    return ref -> {
      LayerCursor candidates =
          LookupCursor.of(List.of(index), index.label(), check.valuesByKey(graph, ref), ref);
      if (candidates == null) {
        candidates = new ScanCursor(index.kind(), index.label(), ref);
      }
      candidates.drain(graph, other -> check.compare(ref, other));
    };
  }

  /**
   * Checks the rows of one commit. A layer that lacks the index is scanned once for all of them.
   *
   * @param unindexed the hashes that such layers may have; null if not known
   */
  void checkChanged(List<RowChange> changes, @Nullable BloomFilter unindexed) {
    List<Layer> indexed = new ArrayList<>();
    List<Layer> toScan = new ArrayList<>();
    for (int depth = 0; depth < after.depth(); depth++) {
      (after.layer(depth).indexSize(index) >= 0 ? indexed : toScan).add(after.layer(depth));
    }
    Long2ObjectMap<LongList> sought = new Long2ObjectOpenHashMap<>();
    Refs candidates = new Refs();
    for (RowChange change : changes) {
      if (change.kind() == index.kind()
          && change.row().isLive()
          && index.covers(change.row().label())) {
        LongConsumer probe =
            hash -> {
              for (Layer layer : indexed) {
                layer.indexed(index, hash, 0, Integer.MAX_VALUE, candidates);
              }
              if (!toScan.isEmpty() && (unindexed == null || unindexed.mayContain(hash))) {
                sought.computeIfAbsent(hash, unused -> new LongArrayList(1)).add(change.ref());
              }
            };
        candidates.clear();
        if (!IndexHashes.probe(valuesByKey(after, change.ref()), probe)) {
          compareWithAll(change.ref());
        }
        for (int i = 0; i < candidates.size(); i++) {
          compare(change.ref(), candidates.get(i));
        }
      }
    }
    if (!sought.isEmpty()) {
      scan(new LayerStack(toScan.toArray(new Layer[0])), sought);
    }
  }

  /** Compares the rows of some layers with those that seek their hashes. */
  private void scan(LayerStack layers, Long2ObjectMap<LongList> sought) {
    layers.forEachUnder(
        index,
        other ->
            IndexHashes.ofRow(
                index,
                key -> layers.values(index.kind(), other, key),
                hash ->
                    sought
                        .getOrDefault(hash, LongList.of())
                        .forEach((long ref) -> compare(ref, other))));
  }

  /** For a row that has too many combinations of values to probe for. */
  private void compareWithAll(long ref) {
    after.forEachUnder(index, other -> compare(ref, other));
  }

  /**
   * Sorts every row under its values' hashes and their other probes. Of two equal values, one has
   * its hash among the other's probes, so they meet in a group.
   *
   * @return the hashes of all the values
   */
  BloomFilter checkAll(Disk disk) {
    BloomFilter hashes = new BloomFilter(after.estimate(index.kind(), index.label()));
    try (PairSorter sorter = new PairSorter(disk)) {
      after.forEachUnder(
          index,
          ref -> {
            if (index.keyCount() == 1) {
              addValues(ref, hashes, sorter);
            } else {
              addCombinations(ref, hashes, sorter);
            }
          });
      sorter.drain(new Groups());
      return hashes;
    } catch (IOException | UncheckedIOException e) {
      throw new StoreException("Could not check the " + definition + ": " + e, e);
    }
  }

  private void addValues(long ref, BloomFilter hashes, PairSorter sorter) {
    for (Object stored : after.values(index.kind(), ref, index.key())) {
      long own = ValueHash.ofStored(stored);
      hashes.add(own);
      ValueHash.probe(
          codec.fromStored(stored), hash -> sorter.add(hash << 1 | (hash == own ? 0 : 1), ref));
    }
  }

  private void addCombinations(long ref, BloomFilter hashes, PairSorter sorter) {
    LongList probes = new LongArrayList();
    if (!IndexHashes.probe(valuesByKey(after, ref), probes::add)) {
      compareWithAll(ref);
    } else if (probes.isEmpty()) {
      // It lacks a key or has only NaN there, so it equals no row.
      return;
    }
    probes.forEach((long hash) -> sorter.add(hash << 1 | 1, ref));
    IndexHashes.ofRow(
        index,
        key -> after.values(index.kind(), ref, key),
        own -> {
          hashes.add(own);
          sorter.add(own << 1, ref);
        });
  }

  /**
   * Compares the rows of each hash. Rows whose value has that hash come first, then those that only
   * probe it.
   */
  private final class Groups implements PairSorter.Sink {
    private final Refs owners = new Refs();
    private long hash = -1;

    @Override
    public void accept(long taggedHash, long ref) {
      if (taggedHash >>> 1 != hash) {
        hash = taggedHash >>> 1;
        owners.clear();
      }
      for (int i = 0; i < owners.size(); i++) {
        compare(owners.get(i), ref);
      }
      if ((taggedHash & 1) == 0) {
        owners.add(ref);
      }
    }
  }

  private void compare(long ref, long other) {
    List<@Nullable Object> shared = ref == other ? List.of() : shared(after, ref, other);
    if (shared.isEmpty()) {
      return;
    }
    String value = String.valueOf(shared.size() == 1 ? shared.get(0) : shared);
    String clash =
        "the "
            + definition
            + " would have '"
            + (value.length() > MAX_SHOWN ? value.substring(0, MAX_SHOWN) + "..." : value)
            + "' for both id "
            + id(ref)
            + " and id "
            + id(other);
    if (shared(seen, ref, other).isEmpty()) {
      throw new ConflictException(clash);
    }
    throw new UniqueViolationException("Cannot commit: " + clash);
  }

  /** For each key a value that both rows have; nothing, if they differ under any key. */
  private List<@Nullable Object> shared(LayerStack stack, long ref, long other) {
    List<@Nullable Object> shared = new ArrayList<>();
    for (int place = 0; place < index.keyCount(); place++) {
      List<@Nullable Object> rivals = values(stack, other, index.key(place));
      for (Object value : values(stack, ref, index.key(place))) {
        if (rivals.stream()
            .anyMatch(rival -> GremlinValueComparator.COMPARABILITY.equals(value, rival))) {
          shared.add(value);
          break;
        }
      }
      if (shared.size() == place) {
        return List.of();
      }
    }
    return shared;
  }

  private List<List<?>> valuesByKey(LayerStack stack, long ref) {
    List<List<?>> values = new ArrayList<>(index.keyCount());
    for (int place = 0; place < index.keyCount(); place++) {
      values.add(values(stack, ref, index.key(place)));
    }
    return values;
  }

  private List<@Nullable Object> values(LayerStack stack, long ref, int key) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Object stored : stack.values(index.kind(), ref, key)) {
      values.add(codec.fromStored(stored));
    }
    return values;
  }

  private Object id(long ref) {
    return after.liveHolder(index.kind(), ref).id(index.kind(), ref);
  }
}
