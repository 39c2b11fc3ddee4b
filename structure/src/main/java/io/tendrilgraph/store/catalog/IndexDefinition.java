package io.tendrilgraph.store.catalog;

import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.layer.IndexForm;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An index on property keys of the elements of one label, or of all.
 *
 * @param label null for all labels, those that come later included
 * @param keys kept sorted, since their order makes no difference to what the index serves
 */
public record IndexDefinition(
    ElementKind element,
    @Nullable String label,
    List<String> keys,
    IndexKind kind,
    boolean unique,
    SearchOptions options) {
  static final String NAMESPACE = "index";

  private static final int MAX_KEYS = 16;

  public IndexDefinition {
    keys = keys.stream().sorted().toList();
    if (keys.isEmpty() || keys.size() > MAX_KEYS || new HashSet<>(keys).size() < keys.size()) {
      throw new IllegalArgumentException(
          "An index needs from 1 to " + MAX_KEYS + " different properties, not " + keys);
    }
    if (keys.size() > 1 && kind != IndexKind.EQUALITY) {
      throw new IllegalArgumentException("Only an equality index can have several properties");
    }
    if (label == null && (kind == IndexKind.TEXT || kind == IndexKind.VECTOR)) {
      throw new IllegalArgumentException("A text or vector index needs a label");
    }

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
      ElementKind element,
      @Nullable String label,
      String key,
      IndexKind kind,
      boolean unique,
      SearchOptions options) {
    // Unlike List.of, it leaves a null key for the graph to refuse in TinkerPop's words.
    this(element, label, Collections.singletonList(key), kind, unique, options);
  }

  public IndexDefinition(
      ElementKind element, @Nullable String label, String key, IndexKind kind, boolean unique) {
    this(element, label, key, kind, unique, SearchOptions.NONE);
  }

  public static IndexDefinition equality(ElementKind element, @Nullable String label, String key) {
    return new IndexDefinition(element, label, key, IndexKind.EQUALITY, false);
  }

  public IndexDefinition asUnique() {
    return new IndexDefinition(element, label, keys, kind, true, SearchOptions.NONE);
  }

  /** The first key, which most indexes have alone. */
  public String key() {
    return keys.get(0);
  }

  boolean isOn(IndexKind type, ElementKind ofKind, String onlyKey) {
    return kind == type && element == ofKind && keys.size() == 1 && key().equals(onlyKey);
  }

  /** Whether format version 1 could hold it: it has one label and one key. */
  public boolean fitsFirstFormat() {
    return label != null && keys.size() == 1;
  }

  /** The index's key in the catalog, which ignores its options. The lengths keep it unambiguous. */
  public CatalogKey catalogKey() {
    String on =
        label != null && keys.size() == 1
            ? sized(label) + "." + key()
            : "+"
                + (label == null ? "*" : sized(label))
                + keys.stream().map(key -> "." + sized(key)).collect(Collectors.joining());
    return new CatalogKey(NAMESPACE, kind + " " + element + " " + on);
  }

  private static String sized(String name) {
    return name.length() + ":" + name;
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
        label == null ? GraphReader.ANY : names.intern(label),
        names.intern(key()),
        keys.stream().skip(1).map(names::intern).toList(),
        form,
        tenant == null ? IndexKey.NO_TENANTS : names.intern(tenant));
  }

  /** The value of the index's catalog entry: a map, so that other kinds can add their settings. */
  public Object toStored() {
    Map<String, Object> fields =
        new TreeMap<>(
            Map.of("element", element.name(), "key", key(), "kind", kind.name(), "unique", unique));
    if (label != null) {
      fields.put("label", label);
    }
    if (keys.size() > 1) {
      fields.put("keys", new ArrayList<>(keys));
    }
    options.addTo(fields);
    return Objects.requireNonNull(ValueCodec.OPAQUE.toStored(fields));
  }

  static IndexDefinition fromStored(Object stored) {
    Map<?, ?> fields = (Map<?, ?>) Objects.requireNonNull(ValueCodec.OPAQUE.fromStored(stored));
    return new IndexDefinition(
        ElementKind.valueOf(String.valueOf(fields.get("element"))),
        (String) fields.get("label"),
        fields.get("keys") instanceof List<?> keys
            ? keys.stream().map(String::valueOf).toList()
            : List.of(String.valueOf(fields.get("key"))),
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
        + (label == null ? " of any label" : " label '" + label + "'")
        + (keys.size() == 1 ? ", property '" : ", properties '")
        + String.join("', '", keys)
        + "'";
  }
}
