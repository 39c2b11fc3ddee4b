package io.tendrilgraph.store.log;

import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.CatalogKey;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.catalog.Names;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.StoredValues;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that one commit changes.
 *
 * @param catalog a null value removes the entry
 * @param changedKeys the keys under which updates differ; null if not known, as in the log
 */
public record ChangeSet(
    List<RowChange> rows, Map<CatalogKey, @Nullable Object> catalog, @Nullable BitSet changedKeys) {
  public boolean isEmpty() {
    return rows.isEmpty() && catalog.isEmpty();
  }

  /** Applies the changes, as commit number {@code commit}, to a buffer; returns the new catalog. */
  public Catalog applyTo(Buffer buffer, Catalog before, long commit) {
    Catalog after = before.with(catalog);
    if (after != before) {
      buffer.cover(after.indexKeys());
    }
    for (RowChange change : rows) {
      Row drafted = change.row();
      Row row = drafted.revision() == commit ? drafted : drafted.revised(commit, drafted.props());
      if (change.action() == RowChange.Action.CREATE) {
        buffer.create(change.kind(), change.ref(), row);
      } else {
        buffer.replace(change.kind(), change.ref(), row, changedKeys);
      }
    }
    return after;
  }

  /** The payload of a log record. */
  public Payload encode(Names names, Counters counters) {
    IntArrayList used = new IntArrayList();
    Int2IntOpenHashMap places = new Int2IntOpenHashMap();
    IntUnaryOperator addName =
        name -> {
          used.add(name);
          return used.size() - 1;
        };
    IntUnaryOperator placeOf = name -> places.computeIfAbsent(name, addName);
    ByteSink out = new ByteSink();
    List<byte[]> parts = new ArrayList<>();
    out.putCount(rows.size());
    for (RowChange change : rows) {
      write(out, change, placeOf);
      if (out.size() >= Payload.PART_BYTES / 2) {
        parts.addAll(Payload.cut(out));
      }
    }
    parts.addAll(Payload.cut(out));
    counters.write(out);
    Catalog.writeChanges(out, catalog);
    out.putCount(used.size());
    for (int i = 0; i < used.size(); i++) {
      out.putText(names.name(used.getInt(i)));
    }
    parts.addAll(0, Payload.cut(out));
    return new Payload(parts);
  }

  /** Reads a payload, adding its names to {@code names} and raising {@code counters}. */
  public static ChangeSet decode(byte[] payload, Names names, Counters counters) {
    ByteSource in = new ByteSource(payload);
    counters.raise(in);
    Map<CatalogKey, @Nullable Object> catalog = Catalog.readChanges(in);
    int[] used = new int[in.getSize()];
    for (int i = 0; i < used.length; i++) {
      used[i] = names.intern(in.getText());
    }
    List<RowChange> rows = new ArrayList<>();
    for (int left = in.getSize(); left > 0; left--) {
      rows.add(read(in, place -> used[place]));
    }
    return new ChangeSet(rows, catalog, null);
  }

  private static void write(ByteSink out, RowChange change, IntUnaryOperator names) {
    Row row = change.row();
    out.putByte(change.kind().ordinal());
    out.putByte(change.action().ordinal());
    out.putCount(change.ref());
    if (change.kind() == ElementKind.EDGE) {
      out.putCount(row.out());
      out.putCount(row.in());
    }
    if (row.isLive()) {
      out.putCount(names.applyAsInt(row.label()));
      StoredValues.write(out, row.id());
      Props.write(out, row.props(), names);
    }
  }

  private static RowChange read(ByteSource in, IntUnaryOperator names) {
    ElementKind kind = ElementKind.values()[in.getByte()];
    RowChange.Action action = RowChange.Action.values()[in.getByte()];
    long ref = in.getCount();
    long outVertex = kind == ElementKind.EDGE ? in.getCount() : GraphReader.NONE;
    long inVertex = kind == ElementKind.EDGE ? in.getCount() : GraphReader.NONE;
    if (action == RowChange.Action.REMOVE) {
      return new RowChange(
          kind, action, ref, new Row(Row.REMOVED, ref, outVertex, inVertex, 0, Prop.none()));
    }
    int label = names.applyAsInt(in.getSize());
    Object id = Objects.requireNonNull(StoredValues.read(in));
    return new RowChange(
        kind, action, ref, new Row(label, id, outVertex, inVertex, 0, Props.read(in, names)));
  }
}
