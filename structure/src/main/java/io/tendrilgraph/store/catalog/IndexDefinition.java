package io.tendrilgraph.store.catalog;

import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.layer.IndexForm;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.read.ElementKind;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** An index on one property key of the elements of one label. */
public record IndexDefinition(
    ElementKind element,
    String label,
    String key,
    IndexKind kind,
    boolean unique,
    SearchOptions options) {
  static final String NAMESPACE = "index";

  public IndexDefinition {
    if (unique && kind != IndexKind.EQUALITY) {
      throw new IllegalArgumentException("Only an equality index can be unique");
    }
    if (options.tenantKey() != null && kind != IndexKind.TEXT && kind != IndexKind.VECTOR) {
      throw new IllegalArgumentException("Only a text or vector index can have tenants");
    }
    if (kind != IndexKind.VECTOR
        && (options.dimension() != 0 || options.metric() != Metric.COSINE)) {
      throw new IllegalArgumentException("Only a vector index can have a dimension or a metric");
    }
  }

  public IndexDefinition(
      ElementKind element, String label, String key, IndexKind kind, boolean unique) {
    this(element, label, key, kind, unique, SearchOptions.NONE);
  }

  public static IndexDefinition equality(ElementKind element, String label, String key) {
    return new IndexDefinition(element, label, key, IndexKind.EQUALITY, false);
  }

  public IndexDefinition asUnique() {
    return new IndexDefinition(element, label, key, kind, true);
  }

  /**
   * The index's key in the catalog, which ignores its options. The label's length keeps it
   * unambiguous.
   */
  public CatalogKey catalogKey() {
    return new CatalogKey(
        NAMESPACE, kind + " " + element + " " + label.length() + ":" + label + "." + key);
  }

  public IndexKey indexKey(Names names) {
    IndexForm form =
        switch (kind) {
          case EQUALITY -> IndexForm.HASHES;
          case RANGE -> IndexForm.ORDERED;
          case TEXT -> IndexForm.WORDS;
          case VECTOR ->
              options.metric() == Metric.COSINE ? IndexForm.DIRECTIONS : IndexForm.VECTORS;
        };
    String tenant = options.tenantKey();
    return new IndexKey(
        element,
        names.intern(label),
        names.intern(key),
        form,
        tenant == null ? IndexKey.NO_TENANTS : names.intern(tenant));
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
    options.addTo(fields);
    return Objects.requireNonNull(ValueCodec.OPAQUE.toStored(fields));
  }

  static IndexDefinition fromStored(Object stored) {
    Map<?, ?> fields = (Map<?, ?>) Objects.requireNonNull(ValueCodec.OPAQUE.fromStored(stored));
    return new IndexDefinition(
        ElementKind.valueOf(String.valueOf(fields.get("element"))),
        String.valueOf(fields.get("label")),
        String.valueOf(fields.get("key")),
        IndexKind.valueOf(String.valueOf(fields.get("kind"))),
        Objects.equals(fields.get("unique"), true),
        SearchOptions.from(fields));
  }

  @Override
  public String toString() {
    return (unique ? "unique " : "")
        + (kind == IndexKind.EQUALITY ? "" : kind.name().toLowerCase(Locale.ROOT) + " ")
        + "index on "
        + element.name().toLowerCase(Locale.ROOT)
        + " label '"
        + label
        + "', property '"
        + key
        + "'";
  }
}
