package io.tendrilgraph.store.catalog;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.StoredValues;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map of metadata, with stored values that are not null. Indexes are among its
 * entries.
 */
public final class Catalog {
  private static final Comparator<CatalogKey> ORDER =
      Comparator.comparing(CatalogKey::namespace).thenComparing(CatalogKey::name);

  private final Names names;
  private final Map<CatalogKey, Object> entries;
  private final List<IndexDefinition> indexes;
  private final List<IndexKey> indexKeys;

  /** An empty catalog. */
  public Catalog(Names names) {
    this(names, Map.of());
  }

  private Catalog(Names names, Map<CatalogKey, Object> entries) {
    this.names = names;
    this.entries = entries;
    this.indexes =
        namespace(IndexDefinition.NAMESPACE).values().stream()
            .map(IndexDefinition::fromStored)
            .toList();
    this.indexKeys = indexes.stream().map(index -> index.indexKey(names)).toList();
  }

  public @Nullable Object get(CatalogKey key) {
    return entries.get(key);
  }

  /** The entries of a namespace, by name. */
  public Map<String, Object> namespace(String namespace) {
    Map<String, Object> found = new LinkedHashMap<>();
    entries.forEach(
        (key, value) -> {
          if (key.namespace().equals(namespace)) {
            found.put(key.name(), value);
          }
        });
    return found;
  }

  public List<IndexDefinition> indexes() {
    return indexes;
  }

  /** The key of each of {@link #indexes}. */
  public List<IndexKey> indexKeys() {
    return indexKeys;
  }

  /** This catalog with some entries changed. A null value removes its entry. */
  public Catalog with(Map<CatalogKey, @Nullable Object> changes) {
    if (changes.isEmpty()) {
      return this;
    }
    Map<CatalogKey, Object> changed = new TreeMap<>(ORDER);
    changed.putAll(entries);
    changed.putAll(changes);
    changed.values().removeIf(Objects::isNull);
    return new Catalog(names, changed);
  }

  /** Writes the changes that make this catalog from an empty one. */
  public void write(ByteSink out) {
    writeChanges(out, entries);
  }

  public static void writeChanges(ByteSink out, Map<CatalogKey, ?> changes) {
    out.putCount(changes.size());
    changes.forEach(
        (key, value) -> {
          out.putText(key.namespace());
          out.putText(key.name());
          StoredValues.write(out, value);
        });
  }

  public static Map<CatalogKey, @Nullable Object> readChanges(ByteSource in) {
    Map<CatalogKey, @Nullable Object> changes = new LinkedHashMap<>();
    for (int left = in.getSize(); left > 0; left--) {
      changes.put(new CatalogKey(in.getText(), in.getText()), StoredValues.read(in));
    }
    return changes;
  }

  /**
   * The index of a kind on just one key: the label's own, or else the one on all labels, or null.
   * With a null label, only the latter.
   */
  public @Nullable IndexDefinition index(
      IndexKind kind, ElementKind element, @Nullable String label, String key) {
    IndexDefinition found = null;
    for (int i = 0; i < indexes.size(); i++) {
      IndexDefinition index = indexes.get(i);
      if (index.isOn(kind, element, key)) {
        if (Objects.equals(index.label(), label)) {
          return index;
        }
        found = index.label() == null ? index : found;
      }
    }
    return found;
  }

  /** Whether there is an index of a kind on just this key, for any label. */
  public boolean hasIndex(IndexKind kind, ElementKind element, String key) {
    for (int i = 0; i < indexes.size(); i++) {
      if (indexes.get(i).isOn(kind, element, key)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The equality indexes of exactly some keys that a lookup should read: one that covers the label,
   * or failing that, for {@link GraphReader#ANY}, those of single labels.
   */
  public List<IndexKey> equalityIndexes(ElementKind element, int label, int[] keys) {
    List<IndexKey> usable = new ArrayList<>(1);
    for (int i = 0; i < indexKeys.size(); i++) {
      IndexKey index = indexKeys.get(i);
      if (!index.isInParts() && index.kind() == element && index.hasKeys(keys)) {
        if (index.label() == label) {
          return List.of(index);
        }
        if (label == GraphReader.ANY || index.covers(label)) {
          usable.add(index);
        }
      }
    }
    return usable;
  }

  /** Whether a release that knows only format version 1 would read every entry rightly. */
  public boolean fitsFirstFormat() {
    return indexes.stream().allMatch(IndexDefinition::fitsFirstFormat);
  }
}
