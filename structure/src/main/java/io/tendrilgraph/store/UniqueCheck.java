package io.tendrilgraph.store;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.PairSorter;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.LayerCursor;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.LookupCursor;
import io.tendrilgraph.store.layer.ScanCursor;
import io.tendrilgraph.store.log.ChangeSet;
import io.tendrilgraph.store.log.RowChange;
import io.tendrilgraph.store.read.Refs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.apache.tinkerpop.gremlin.util.GremlinValueComparator;
import org.jspecify.annotations.Nullable;

/** Checks that a commit leaves no two elements with equal values in one unique index. */
final class UniqueCheck {
  private static final int MAX_SHOWN = 200;

  private final IndexDefinition definition;
  private final IndexKey index;
  private final ValueCodec codec;

  /** The graph as the writer saw it. A clash that is not in it came from another commit. */
  private final LayerStack seen;

  private final LayerStack after;

  private UniqueCheck(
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

  /** Checks every unique index of {@code next}, the snapshot that would follow {@code head}. */
  static void run(
      Snapshot head, Snapshot next, Draft draft, ChangeSet changes, ValueCodec codec, Disk disk) {
    List<IndexDefinition> definitions = next.catalog.indexes();
    for (int i = 0; i < definitions.size(); i++) {
      IndexDefinition definition = definitions.get(i);
      if (definition.unique()) {
        UniqueCheck check =
            new UniqueCheck(
                definition,
                next.catalog.indexKeys().get(i),
                codec,
                draft.base.stackWith(draft.buffer),
                next.stack());
        if (head.catalog.indexes().contains(definition)) {
          changes.rows().forEach(check::checkRow);
        } else {
          check.checkAll(disk);
        }
      }
    }
  }

  /** Checks each row that it is given against those with lower refs. */
  static LongConsumer ofNewRows(
      IndexDefinition definition, IndexKey index, ValueCodec codec, LayerStack graph) {
    UniqueCheck check = new UniqueCheck(definition, index, codec, graph, graph);
    return ref -> check.checkBelow(ref, ref);
  }

  private void checkRow(RowChange change) {
    if (change.kind() == index.kind() && change.row().label() == index.label()) {
      checkBelow(change.ref(), Keys.MAX_REF + 1);
    }
  }

  private void checkBelow(long ref, long limit) {
    LayerCursor candidates = LookupCursor.of(index, values(after, ref), limit);
    if (candidates == null) {
      candidates = new ScanCursor(index.kind(), index.label(), limit);
    }
    candidates.drain(after, other -> compare(ref, other));
  }

  /**
   * Sorts every row under its values' hashes and their other probes. Of two equal values, one has
   * its hash among the other's probes, so they meet in a group.
   */
  private void checkAll(Disk disk) {
    try (PairSorter sorter = new PairSorter(disk)) {
      after.forEach(
          index.kind(),
          index.label(),
          ref -> {
            for (Object stored : after.values(index.kind(), ref, index.key())) {
              long own = ValueHash.ofStored(stored);
              ValueHash.probe(
                  codec.fromStored(stored),
                  hash -> sorter.add(hash << 1 | (hash == own ? 0 : 1), ref));
            }
          });
      sorter.drain(new Groups());
    } catch (IOException | UncheckedIOException e) {
      throw new StoreException("Could not check the " + definition + ": " + e, e);
    }
  }

  /** Meets first the rows that have a hash as their own, then those that only probe it. */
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
    String value = String.valueOf(shared.get(0));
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

  private List<@Nullable Object> shared(LayerStack stack, long ref, long other) {
    List<@Nullable Object> others = values(stack, other);
    return values(stack, ref).stream()
        .filter(
            value ->
                others.stream()
                    .anyMatch(rival -> GremlinValueComparator.COMPARABILITY.equals(value, rival)))
        .toList();
  }

  private List<@Nullable Object> values(LayerStack stack, long ref) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Object stored : stack.values(index.kind(), ref, index.key())) {
      values.add(codec.fromStored(stored));
    }
    return values;
  }

  private Object id(long ref) {
    return after.liveHolder(index.kind(), ref).id(index.kind(), ref);
  }
}
