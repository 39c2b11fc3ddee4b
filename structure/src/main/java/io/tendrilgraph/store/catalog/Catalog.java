package io.tendrilgraph.store.catalog;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.StoredValues;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.read.ElementKind;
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

  /** The index of a kind on a key, or null. A null label stands for the first that has one. */
  public @Nullable IndexDefinition index(
      IndexKind kind, ElementKind element, @Nullable String label, String key) {
    for (int i = 0; i < indexes.size(); i++) {
      IndexDefinition index = indexes.get(i);
      if (index.kind() == kind
          && index.element() == element
          && index.key().equals(key)
          && (label == null || index.label().equals(label))) {
        return index;
      }
    }
    return null;
  }
}
