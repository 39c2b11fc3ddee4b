package io.tendrilgraph.store.buffer;

import io.tendrilgraph.store.layer.KeyCounts;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.read.ElementKind;

/** The {@link KeyCounts} of a buffer's keys. Forks share those that they have not changed. */
final class BufferedKeys {
  private record Owned(Object owner, KeyCounts counts) {}

  private final Object owner;
  private final RefTrie<Owned> byKey;

  BufferedKeys(Object owner) {
    this(owner, new RefTrie<>(owner));
  }

  private BufferedKeys(Object owner, RefTrie<Owned> byKey) {
    this.owner = owner;
    this.byKey = byKey;
  }

  BufferedKeys fork(Object newOwner) {
    return new BufferedKeys(newOwner, byKey.fork(newOwner));
  }

  KeyCounts of(ElementKind kind, int key) {
    Owned found = key < 0 ? null : byKey.get(place(kind, key));
    return found == null ? KeyCounts.NONE : found.counts();
  }

  /** Counts the keys of a live row that its last version in the buffer, {@code old}, lacked. */
  void add(ElementKind kind, long ref, Row row, Prop[] old) {
    Prop[] props = row.props();
    int from = 0;
    while (from < Math.min(props.length, old.length) && props[from].key() == old[from].key()) {
      from++;
    }
    int to = props.length;
    for (int i = old.length; to > from && i > 0 && props[to - 1].key() == old[i - 1].key(); i--) {
      to--;
    }
    for (int i = from; i < to; i++) {
      int key = props[i].key();
      if ((i == 0 || props[i - 1].key() != key) && Props.start(old, key) == old.length) {
        editable(place(kind, key)).add(row.label(), ref >>> Keys.PAGE_BITS, 1);
      }
    }
  }

  private KeyCounts editable(long place) {
    Owned found = byKey.get(place);
    if (found == null || found.owner() != owner) {
      found = new Owned(owner, found == null ? new KeyCounts() : found.counts().copy());
      byKey.put(place, found);
    }
    return found.counts();
  }

  private static long place(ElementKind kind, int key) {
    return 2L * key + (kind == ElementKind.EDGE ? 1 : 0);
  }
}
