package io.tendrilgraph.process.language.surrealql.runtime.write;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.syntax.PathPart;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.FieldType;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.RecordId;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.value.Ordering;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The fields that DEFINE FIELD has given types. The catalog has an entry for each table: a map from
 * each path's text to its parts, which are names and {@code true} for {@code .*}, and its type's
 * words.
 */
public final class FieldDefinitions implements Serializable {
  public static final String NAMESPACE = "surrealql.field";

  private static final long serialVersionUID = 1L;
  private static final Object EACH = true;

  private final transient Graph.Variables catalog;

  private record Definition(List<?> path, FieldType type) {}

  public FieldDefinitions(Graph.Variables catalog) {
    this.catalog = catalog;
  }

  /** A field's path in the form that the catalog stores. */
  public static List<Object> pathOf(List<PathPart> pieces) {
    return pieces.stream()
        .map(piece -> piece instanceof PathPart.Field field ? field.name() : EACH)
        .toList();
  }

  private static String text(List<?> path) {
    return path.stream()
        .map(part -> part instanceof String name ? "." + RecordId.quote(name) : "[*]")
        .collect(Collectors.joining())
        .substring(1);
  }

  /** A table's definitions, each field before those nested in it. */
  private Map<String, Definition> of(String table) {
    Map<String, Definition> all = new TreeMap<>(Ordering::byCodePoint);
    if (catalog.get(key(table)).orElse(null) instanceof Map<?, ?> stored) {
      stored.forEach(
          (text, each) -> {
            List<?> pair = (List<?>) each;
            List<String> words = ((List<?>) pair.get(1)).stream().map(String.class::cast).toList();
            all.put((String) text, new Definition((List<?>) pair.get(0), new FieldType(words)));
          });
    }
    return all;
  }

  /** The catalog takes no empty key. */
  private static String key(String table) {
    return RecordId.quote(table);
  }

  /** Replaces a field's definition, and those of its items that came with it. */
  public void define(String table, List<Object> path, FieldType type) {
    Map<String, Definition> all = of(table);
    Definition old = all.get(text(path));
    if (old != null) {
      withItems(old).forEach(each -> all.remove(text(each.path()), each));
    }
    withItems(new Definition(path, type)).forEach(each -> all.put(text(each.path()), each));
    Map<String, Object> stored = new LinkedHashMap<>();
    all.forEach((text, each) -> stored.put(text, List.of(each.path(), each.type().words())));
    catalog.set(key(table), stored);
  }

  private static List<Definition> withItems(Definition field) {
    List<Definition> all = new ArrayList<>(List.of(field));
    List<Object> path = new ArrayList<>(field.path());
    for (FieldType items = field.type().items(); items != null; items = items.items()) {
      path.add(EACH);
      all.add(new Definition(List.copyOf(path), items));
    }
    return all;
  }

  /** What INFO FOR TABLE gives. */
  public @Nullable Object info(String table) {
    Map<String, String> fields = new HashMap<>();
    of(table)
        .forEach(
            (text, each) ->
                fields.put(
                    text,
                    "DEFINE FIELD "
                        + text
                        + " ON "
                        + RecordId.quote(table)
                        + " TYPE "
                        + each.type()
                        + " PERMISSIONS FULL"));
    return Data.of(
        Map.of(
            "events", Map.of(), "fields", fields, "indexes", Map.of(), "lives", Map.of(), "tables",
            Map.of()));
  }

  /** A record's fields, each made to fit its type; or an error for the first that cannot. */
  Map<String, @Nullable Object> fit(
      RecordId id, Map<String, @Nullable Object> fields, Records records, Position at) {
    Map<String, Definition> all = of(id.table());
    Object fitted = fields;
    for (Definition field : all.values()) {
      fitted = new Check(field, all, id, records, at).fit(fitted, 0);
    }
    return fitted instanceof Map<?, ?> object && !all.isEmpty() ? Data.copy(object) : fields;
  }

  private record Check(
      Definition field, Map<String, Definition> all, RecordId id, Records records, Position at) {
    /** Gives the very same value if nothing in it had to change. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable Object fit(@Nullable Object value, int place) {
      Object fitted = changed(value, place);
      return fitted == value || Objects.equals(fitted, value) ? value : fitted;
    }

    private @Nullable Object changed(@Nullable Object value, int place) {
      if (place == field.path().size()) {
        Object fitted = field.type().fit(records, value);
        if (fitted == FieldType.UNFIT) {
          throw at.invalid(
              "Found "
                  + records.show(value)
                  + " for field `"
                  + text(field.path())
                  + "`, with record `"
                  + id
                  + "`, but expected a "
                  + field.type());
        }
        return fitted;
      }
      String key = field.path().get(place) instanceof String name ? name : null;
      if (value instanceof List<?> items) {
        return Data.map(items, item -> fit(item, key == null ? place + 1 : place));
      }
      if (value instanceof Map<?, ?> object) {
        return key == null
            ? Data.mapFields(object, each -> each == None.NONE ? each : fit(each, place + 1))
            : withField(object, key, place);
      }
      if (key != null && !(value == None.NONE && isOptional(place))) {
        fit(None.NONE, place + 1);
      }
      return value;
    }

    private Map<?, ?> withField(Map<?, ?> object, String key, int place) {
      Object fitted = fit(Data.field(object, key), place + 1);
      Map<String, @Nullable Object> copy = Data.copy(object);
      copy.replace(key, fitted);
      return copy;
    }

    /**
     * Whether an enclosing field is optional. If that is absent, its nested fields are not
     * required.
     */
    private boolean isOptional(int length) {
      Definition outer = all.get(text(field.path().subList(0, length)));
      return outer != null && outer.type().isOptional();
    }
  }
}
