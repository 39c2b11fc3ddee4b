package io.tendrilgraph.process.language.surrealql.runtime.write;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.write.GraphWriter;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Interval;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.RecordId;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.jspecify.annotations.Nullable;

/** SurrealQL's rules for storing records: their ids, fixed fields, field types and links. */
final class RecordWriter {
  private static final List<String> OF_VERTEX = List.of("id");
  private static final List<String> OF_EDGE = List.of("id", "in", "out");

  private final Execution execution;
  private final Records records;
  private final FieldDefinitions definitions;
  private final Position at;
  private final GraphWriter writer;

  RecordWriter(Execution execution, FieldDefinitions definitions, Position at) {
    this.execution = execution;
    this.definitions = definitions;
    this.at = at;
    records = new Records(execution);
    writer = new GraphWriter(execution, reason -> at.invalid("Cannot write: " + reason));
  }

  /** The fields that are an element's id and ends, not its properties. */
  private static List<String> fixed(ElementKind kind) {
    return kind == ElementKind.VERTEX ? OF_VERTEX : OF_EDGE;
  }

  /** Gives the new record's cell. */
  long create(NewRecord fresh, UnaryOperator<Map<?, ?>> edited) {
    RecordId id =
        fresh.key() == null
            ? RecordId.generated(fresh.table())
            : new RecordId(fresh.table(), fresh.key());
    Map<String, @Nullable Object> first = Data.copy(fresh.fields());
    first.putIfAbsent("id", id);
    Map<String, @Nullable Object> fields = Data.copy(edited.apply(first));
    if (fresh.key() == null && !Data.isNothing(fields.get("id"))) {
      id = idIn(fields.get("id"), fresh.table());
      first.put("id", id);
      fields.put("id", id);
    }
    fields = checked(fields, first, fresh.kind(), id);
    if (records.find(id) != Records.MISSING) {
      throw at.invalid("The record " + Excerpt.shorten(id.toString()) + " already exists");
    }
    List<String> keys = new ArrayList<>(fields.size());
    @Nullable Object[] values = new Object[fields.size()];
    fields.forEach(
        (key, each) -> {
          if (each != None.NONE && !fixed(fresh.kind()).contains(key)) {
            values[keys.size()] = stored(each);
            keys.add(key);
          }
        });
    return fresh.kind() == ElementKind.VERTEX
        ? writer.addVertex(id.table(), id.elementId(), keys, values)
        : writer.addEdge(
            fresh.table(), end(first, "in"), end(first, "out"), id.elementId(), keys, values);
  }

  void delete(long cell) {
    writer.remove(cell);
  }

  private RecordId idIn(@Nullable Object given, String table) {
    Object key = records.keyIn(given);
    if (key == null) {
      throw at.invalid(
          "An id is a record id, a string or an integer; "
              + records.show(given)
              + " as a record key is not supported");
    }
    return new RecordId(table, key);
  }

  private long end(Map<?, ?> fields, String key) {
    Object given = Data.field(fields, key);
    Object id = Data.recordOf(given);
    if (id == None.NONE) {
      throw at.invalid(
          "An edge needs a record id as its `" + key + "`, not " + records.show(given));
    }
    long cell = records.find(id);
    if (!Cells.isVertex(cell)) {
      throw at.invalid(
          cell == Records.MISSING
              ? "The record " + records.show(id) + " does not exist"
              : "An edge from or to an edge, such as " + records.show(id) + ", is not supported");
    }
    return cell;
  }

  /**
   * Writes only the fields that an edit has touched, so that the others keep their Gremlin types.
   */
  @SuppressWarnings("ReferenceEquality") // An untouched field still holds the very same value.
  void update(long cell, Map<?, ?> old, UnaryOperator<Map<?, ?>> edited) {
    ElementKind kind = Cells.kind(cell);
    RecordId id = Objects.requireNonNull(records.name(new ElementRef(cell)));
    Map<String, @Nullable Object> fields = checked(Data.copy(edited.apply(old)), old, kind, id);
    if (records.find(new ElementRef(cell)) == Records.MISSING) {
      throw at.invalid(
          "The record " + records.show(id) + " was deleted while it was being updated");
    }

    old.keySet().stream()
        .filter(key -> !fields.containsKey(key))
        .toList()
        .forEach(key -> fields.put((String) key, None.NONE));
    fields.forEach(
        (key, each) -> {
          if (each != Data.field(old, key) && !fixed(kind).contains(key)) {
            set(cell, key, each);
          }
        });
  }

  private void set(long cell, String key, @Nullable Object value) {
    if (value == None.NONE) {
      writer.removeProperty(cell, key);
    } else {
      writer.setProperty(cell, VertexProperty.Cardinality.single, key, stored(value));
    }
  }

  /**
   * Checks that the id and the ends are unchanged, and converts the fields to their defined types.
   */
  private Map<String, @Nullable Object> checked(
      Map<String, @Nullable Object> fields, Map<?, ?> first, ElementKind kind, RecordId id) {
    for (String key : fixed(kind)) {
      Object given = Data.field(fields, key);
      Object wanted = Data.field(first, key);
      boolean isBareKey =
          key.equals("id") && !Data.isRecord(given) && id.key().equals(records.keyIn(given));
      if (given != None.NONE && !isBareKey && !records.areEqual(given, wanted)) {
        throw at.invalid(
            "Found "
                + records.show(given)
                + " for the `"
                + key
                + "` field of "
                + records.show(id)
                + ", which cannot be changed");
      }
      fields.put(key, wanted);
    }
    return definitions.fit(id, fields, records, at);
  }

  /** A link is stored as a reference to its element, or to the vertex that CREATE would make. */
  private @Nullable Object stored(@Nullable Object value) {
    Interruption.poll();
    if (value instanceof List<?> items) {
      return Data.map(items, this::stored);
    }
    if (value instanceof Map<?, ?> object) {
      Map<String, @Nullable Object> present = Data.copy(object);
      present.values().removeIf(each -> each == None.NONE);
      return Data.mapFields(present, this::stored);
    }
    if (value instanceof Interval) {
      throw at.unsupported("Storing a range");
    }
    long cell = records.find(value);
    if (cell != Records.MISSING) {
      return execution.element(cell);
    }
    RecordId link = records.name(value);
    if (link != null) {
      return new ReferenceVertex(link.elementId(), link.table());
    }
    return value == None.NONE || value instanceof ElementRef ? null : value;
  }
}
