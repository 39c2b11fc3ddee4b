package io.tendrilgraph.store.transaction;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.EmptyLookup;
import io.tendrilgraph.store.read.ForkedReader;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.snapshot.Snapshot;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * Checks a transaction's empty lookups against the rows that others have written since its
 * snapshot. The lookups are hashed, so that a row meets only those that it may match.
 */
public final class LookupCheck {
  private final Function<Snapshot, ForkedReader> readers;
  private final List<EmptyLookup> lookups;
  private final Map<ElementKind, Table> tables = new EnumMap<>(ElementKind.class);

  /** The newest snapshot in which the lookups are known to find nothing. */
  private Snapshot checked;

  public LookupCheck(
      Function<Snapshot, ForkedReader> readers, List<EmptyLookup> lookups, Snapshot base) {
    this.readers = readers;
    this.lookups = lookups;
    this.checked = base;
  }

  /** Throws {@link ConflictException} if a lookup finds something in a newer, pinned snapshot. */
  public void advanceTo(Snapshot newer) {
    if (lookups.isEmpty() || newer.commit == checked.commit) {
      return;
    }
    if (tables.isEmpty()) {
      lookups.forEach(lookup -> tables.computeIfAbsent(lookup.kind(), Table::new).add(lookup));
    }
    try (ForkedReader reader = readers.apply(newer)) {
      LayerStack stack = newer.stack();
      tables.forEach(
          (kind, table) ->
              newer.forEachWrittenSince(checked, kind, ref -> table.test(reader, stack, ref)));
    }
    checked = newer;
  }

  /** Lookups by the hash of a value, or by the ref of a vertex. */
  private static final class Buckets {
    private final Long2ObjectMap<List<EmptyLookup>> byHash = new Long2ObjectOpenHashMap<>();

    List<EmptyLookup> get(long hash) {
      return byHash.getOrDefault(hash, List.of());
    }
  }

  /** The buckets that a lookup could be filed in. */
  private record Placement(Buckets buckets, LongList hashes) {
    int crowding() {
      return hashes.longStream().mapToInt(hash -> buckets.get(hash).size()).sum();
    }

    void add(EmptyLookup lookup) {
      for (int i = 0; i < hashes.size(); i++) {
        buckets.byHash.computeIfAbsent(hashes.getLong(i), unused -> new ArrayList<>(1)).add(lookup);
      }
    }
  }

  /** The lookups of one kind of element. */
  private static final class Table {
    private final ElementKind kind;
    private final Map<String, Buckets> byKey = new HashMap<>();
    private final Buckets byOutVertex = new Buckets();
    private final Buckets byInVertex = new Buckets();
    private final List<EmptyLookup> unhashed = new ArrayList<>();

    Table(ElementKind kind) {
      this.kind = kind;
    }

    /** Files a lookup under whichever of its conditions the fewest others share. */
    void add(EmptyLookup lookup) {
      List<Placement> choices = new ArrayList<>();
      for (Map.Entry<String, ?> condition : lookup.values().entrySet()) {
        LongList hashes = new LongArrayList(2);
        if (ValueHash.probe(condition.getValue(), hashes::add)) {
          choices.add(
              new Placement(
                  byKey.computeIfAbsent(condition.getKey(), unused -> new Buckets()), hashes));
        }
      }
      if (lookup.outVertex() != GraphReader.NONE) {
        choices.add(new Placement(byOutVertex, LongList.of(lookup.outVertex())));
      }
      if (lookup.inVertex() != GraphReader.NONE) {
        choices.add(new Placement(byInVertex, LongList.of(lookup.inVertex())));
      }
      choices.stream()
          .min(Comparator.comparingInt(Placement::crowding))
          .ifPresentOrElse(best -> best.add(lookup), () -> unhashed.add(lookup));
    }

    void test(GraphReader reader, LayerStack stack, long ref) {
      if (!stack.isLive(kind, ref)) {
        return;
      }
      test(unhashed, reader, ref);
      byKey.forEach(
          (name, buckets) -> {
            int key = reader.nameId(name);
            if (name.equals(EmptyLookup.ID)) {
              test(buckets.get(ValueHash.ofStored(stack.id(kind, ref))), reader, ref);
            } else if (key != GraphReader.UNKNOWN_NAME) {
              for (Object stored : stack.values(kind, ref, key)) {
                test(buckets.get(ValueHash.ofStored(stored)), reader, ref);
              }
            }
          });
      if (kind == ElementKind.EDGE) {
        test(byOutVertex.get(reader.outVertex(ref)), reader, ref);
        test(byInVertex.get(reader.inVertex(ref)), reader, ref);
      }
    }

    private void test(List<EmptyLookup> candidates, GraphReader reader, long ref) {
      for (EmptyLookup lookup : candidates) {
        String label = lookup.label();
        if ((label == null || reader.nameId(label) == reader.label(kind, ref))
            && lookup.matcher().matches(reader, ref)) {
          throw new ConflictException(
              "it wrote "
                  + kind.name().toLowerCase(Locale.ROOT)
                  + " "
                  + reader.id(kind, ref)
                  + ", which an upsert of this one looked for and did not find");
        }
      }
    }
  }
}
