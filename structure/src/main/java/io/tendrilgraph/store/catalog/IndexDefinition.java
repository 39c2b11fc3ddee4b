package io.tendrilgraph.store.catalog;

import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.read.ElementKind;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** An index on one property key of the elements of one label. */
public record IndexDefinition(
    ElementKind element, String label, String key, IndexKind kind, boolean unique) {
  static final String NAMESPACE = "index";

  public static IndexDefinition equality(ElementKind element, String label, String key) {
    return new IndexDefinition(element, label, key, IndexKind.EQUALITY, false);
  }

  public IndexDefinition asUnique() {
    return new IndexDefinition(element, label, key, kind, true);
  }

  /** The same whether or not the index is unique. The label's length keeps it unambiguous. */
  public CatalogKey catalogKey() {
    return new CatalogKey(
        NAMESPACE, kind + " " + element + " " + label.length() + ":" + label + "." + key);
  }

  public IndexKey indexKey(Names names) {
    return new IndexKey(element, names.intern(label), names.intern(key));
  }

  /** The value of the index's catalog entry: a map, so that other kinds can add their settings. */
  public Object toStored() {
    Map<String, Object> fields =
        new TreeMap<>(
            Map.of(
                "element",
                element.name(),
                "label",
                label,
                "key",
                key,
                "kind",
                kind.name(),
                "unique",
                unique));
    return Objects.requireNonNull(ValueCodec.OPAQUE.toStored(fields));
  }

  static IndexDefinition fromStored(Object stored) {
    Map<?, ?> fields = (Map<?, ?>) Objects.requireNonNull(ValueCodec.OPAQUE.fromStored(stored));
    return new IndexDefinition(
        ElementKind.valueOf(String.valueOf(fields.get("element"))),
        String.valueOf(fields.get("label")),
        String.valueOf(fields.get("key")),
        IndexKind.valueOf(String.valueOf(fields.get("kind"))),
        Objects.equals(fields.get("unique"), true));
  }

  @Override
  public String toString() {
    return (unique ? "unique " : "")
        + "index on "
        + element.name().toLowerCase(Locale.ROOT)
        + " label '"
        + label
        + "', property '"
        + key
        + "'";
  }
}
