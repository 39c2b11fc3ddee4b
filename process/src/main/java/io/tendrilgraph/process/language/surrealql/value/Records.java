package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.function.Lists;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.RefElement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Finds and reads the graph's elements as records, and applies the language's rules to values with
 * record ids of any form.
 */
public final class Records extends SurrealqlRules {
  /** In place of a cell: there is no such record. */
  public static final long MISSING = Cells.VALUE;

  private static final long serialVersionUID = 1L;

  private final transient GraphContext context;

  public Records(GraphContext context) {
    this.context = context;
  }

  GraphContext context() {
    return context;
  }

  /** The cell of the record that a value names, or {@link #MISSING}. */
  public long find(@Nullable Object value) {
    GraphReader reader = context.reader();
    if (value instanceof ElementRef ref) {
      return reader.isLive(Cells.kind(ref.cell()), Cells.ref(ref.cell())) ? ref.cell() : MISSING;
    }
    if (!(value instanceof RecordId id)) {
      return value == None.NONE ? MISSING : context.cellOf(value);
    }
    return id.address().cell(context.graph(), context.reader(), Seek.BOTH_KINDS);
  }

  /** The name that a record id has, or null for any other value. */
  public @Nullable RecordId name(@Nullable Object value) {
    if (value instanceof ElementRef ref) {
      GraphReader reader = context.reader();
      ElementKind kind = Cells.kind(ref.cell());
      int label = reader.label(kind, Cells.ref(ref.cell()));
      return label == GraphReader.UNKNOWN_NAME
          ? null
          : RecordId.of(reader.name(label), reader.id(kind, Cells.ref(ref.cell())));
    }
    if (value instanceof RecordId id) {
      return id;
    }
    return value instanceof RefElement element ? RecordId.of(element.label(), element.id()) : null;
  }

  /** The record key that a value stands for: an integer, a string, or a record id's; else null. */
  public @Nullable Object keyIn(@Nullable Object value) {
    if (value instanceof String || value instanceof UUID) {
      return value.toString();
    }
    RecordId id = name(value);
    return id == null ? Numbers.whole(value) : id.key();
  }

  /** Whether a field means the stored property of that key, on any kind of record. */
  public static boolean isProperty(String key) {
    return !key.equals("id") && !key.equals("in") && !key.equals("out");
  }

  /** A field of a live record. */
  public @Nullable Object field(long cell, ResolvedName name) {
    String key = name.text();
    GraphReader reader = context.reader();
    long ref = Cells.ref(cell);
    if (key.equals("id")) {
      return new ElementRef(cell);
    }
    if (Cells.isEdge(cell) && (key.equals("in") || key.equals("out"))) {
      return new ElementRef(key.equals("in") ? reader.outVertex(ref) : reader.inVertex(ref));
    }
    Object stored = reader.value(Cells.kind(cell), ref, name.id(reader));
    return stored == GraphReader.ABSENT ? None.NONE : Data.of(stored);
  }

  /** A live record as an object. */
  public Map<String, @Nullable Object> object(long cell) {
    GraphReader reader = context.reader();
    long ref = Cells.ref(cell);
    Map<String, @Nullable Object> object = Data.newObject();
    for (int key : reader.keys(Cells.kind(cell), ref)) {
      object.put(reader.name(key), Data.of(reader.value(Cells.kind(cell), ref, key)));
    }
    object.put("id", new ElementRef(cell));
    if (Cells.isEdge(cell)) {
      object.put("in", new ElementRef(reader.outVertex(ref)));
      object.put("out", new ElementRef(reader.inVertex(ref)));
    }
    return object;
  }

  /** For a record id its record, or NONE if that is missing. Any other value stays as it is. */
  public @Nullable Object load(@Nullable Object value) {
    if (!Data.isRecord(value)) {
      return value;
    }
    long cell = find(value);
    return cell == MISSING ? None.NONE : object(cell);
  }

  /**
   * A record id in the form that rows can stand on, if it exists. Any other value stays as it is.
   */
  public @Nullable Object located(@Nullable Object value) {
    if (value instanceof ElementRef || !Data.isRecord(value)) {
      return value;
    }
    long cell = find(value);
    return cell == MISSING ? name(value) : new ElementRef(cell);
  }

  /** A value with every record id in it by name, so that it outlives the records. */
  public @Nullable Object named(@Nullable Object value) {
    return deeply(
        value,
        each -> Data.isRecord(each) ? Objects.requireNonNullElse(name(each), None.NONE) : each);
  }

  @Override
  public @Nullable Object key(@Nullable Object value) {
    return deeply(value, each -> Data.isRecord(each) ? located(each) : Equality.key(each));
  }

  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    return SurrealqlRules.INSTANCE.compare(named(a), named(b));
  }

  /** The first of each set of equal items. */
  public List<@Nullable Object> distinct(List<?> items) {
    return Lists.distinct(items, this);
  }

  /** A value as a {@linkplain PlainValues plain one}. */
  public @Nullable Object plain(@Nullable Object value) {
    return PlainValues.of(
        value,
        each ->
            each == None.NONE
                ? null
                : Data.isRecord(each) ? Objects.toString(name(each), null) : each);
  }

  /** A value as it is quoted in an error. */
  public String show(@Nullable Object value) {
    return Excerpt.shorten(Notation.of(named(value)));
  }

  /** Fails unless the query may hold a value of this size. */
  public void requireRoom(long bytes) {
    context.requireRoom(bytes);
  }

  private @Nullable Object deeply(@Nullable Object value, Data.Change leaf) {
    if (PlainValues.isScalar(value) || value instanceof ElementRef) {
      return leaf.of(value);
    }
    if (value instanceof List<?> list) {
      Interruption.poll();
      return Data.map(list, each -> deeply(each, leaf));
    }
    if (value instanceof Map<?, ?> object) {
      Interruption.poll();
      return Data.mapFields(object, each -> deeply(each, leaf));
    }
    return leaf.of(value);
  }
}
