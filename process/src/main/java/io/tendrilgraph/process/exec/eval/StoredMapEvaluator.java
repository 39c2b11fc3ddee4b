package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.PropertyKeys;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.jspecify.annotations.Nullable;

/**
 * Makes a map of each element's tokens and properties, with no element or property objects. In a
 * batch each key is read for all rows at once.
 */
abstract class StoredMapEvaluator implements Evaluator.Pure {
  /** Fewer rows than this do not repay their columns. */
  private static final int LEAST_ROWS = 6;

  /** A batch with more keys than this is sparse, so the rest are read row by row. */
  private static final int MOST_COLUMNS = 48;

  /** The most entries that are not properties: an edge's id, label and ends. */
  private static final int MOST_TOKENS = 4;

  private static final Column[] NO_COLUMNS = {};

  final Execution execution;
  private final List<String> keys;
  private final PropertyKeys wanted;

  // The keys of the last element, which the next mostly shares, with their names and columns.
  private int[] shape = {};
  private String[] names = {};
  private @Nullable Column[] shapeColumns = NO_COLUMNS;

  private @Nullable BatchColumns batch;

  StoredMapEvaluator(List<String> keys, Execution execution) {
    this.execution = execution;
    this.keys = keys;
    wanted = new PropertyKeys(keys);
  }

  /** Adds the entries that lead the map of a live element. */
  abstract void putTokens(Map<Object, @Nullable Object> map, long cell, int label);

  /** Adds the entry for one value, or for {@link MultipleValues}. */
  abstract void put(
      Map<Object, @Nullable Object> map, long cell, String key, @Nullable Object stored);

  /** The map of a vertex's property, or of an element from outside the store. */
  abstract Object ofObject(Element element, Iterator<? extends Property<?>> properties);

  @Override
  public final Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (cell != Cells.VALUE) {
      return ofStored(cell, null, 0);
    }
    Element element = (Element) Objects.requireNonNull(value);
    return ofObject(element, element.properties(keys.toArray(new String[0])));
  }

  @Override
  public final void evaluateBatch(Batch rows, Column out) {
    if (batch == null && rows.size() >= LEAST_ROWS) {
      batch = new BatchColumns();
    }
    if (batch == null || rows.size() < LEAST_ROWS || !batch.begin(rows)) {
      Evaluator.Pure.super.evaluateBatch(rows, out);
      return;
    }
    shapeColumns = NO_COLUMNS;
    for (int row = 0; row < rows.size(); row++) {
      out.set(row, ofStored(rows.cell(row), batch, row));
    }
  }

  private Object ofStored(long cell, @Nullable BatchColumns columns, int row) {
    GraphReader reader = execution.reader();
    ElementKind kind = Cells.kind(cell);
    long ref = Cells.ref(cell);
    int label = reader.label(kind, ref);
    if (label == GraphReader.UNKNOWN_NAME) {
      return Expr.NOTHING;
    }
    int[] found = wanted.of(reader, cell);
    if (!Arrays.equals(found, shape)) {
      adopt(found, reader);
    }
    if (columns != null && shapeColumns.length != shape.length) {
      findColumns(columns);
    }
    Map<Object, @Nullable Object> map =
        new LinkedHashMap<>((shape.length + MOST_TOKENS) * 4 / 3 + 1);
    putTokens(map, cell, label);
    for (int i = 0; i < shape.length; i++) {
      Column column = columns == null ? null : shapeColumns[i];
      Object stored = column == null ? reader.value(kind, ref, shape[i]) : column.get(row);
      if (stored != Expr.NOTHING) {
        put(map, cell, names[i], stored);
      }
    }
    return map;
  }

  private void adopt(int[] found, GraphReader reader) {
    shape = found.clone();
    names = new String[shape.length];
    for (int i = 0; i < shape.length; i++) {
      names[i] = shape[i] == GraphReader.UNKNOWN_NAME ? "" : reader.name(shape[i]);
    }
    shapeColumns = NO_COLUMNS;
  }

  private void findColumns(BatchColumns columns) {
    shapeColumns = new Column[shape.length];
    for (int i = 0; i < shape.length; i++) {
      shapeColumns[i] = columns.of(shape[i]);
    }
  }

  /** A batch's values under each key that a row has asked for so far. */
  private final class BatchColumns {
    private final Refs refs = new Refs();
    private final IntArrayList keysRead = new IntArrayList();
    private final List<Column> columns = new ArrayList<>();
    private @Nullable ElementKind kind;

    /** Returns false unless the rows are all vertices or all edges. */
    boolean begin(Batch rows) {
      keysRead.clear();
      kind = rows.copyRefs(refs);
      return kind != null;
    }

    @Nullable Column of(int key) {
      int index = keysRead.indexOf(key);
      if (index < 0 && keysRead.size() < MOST_COLUMNS) {
        index = keysRead.size();
        keysRead.add(key);
        if (index == columns.size()) {
          columns.add(new Column());
        }
        execution.reader().values(Objects.requireNonNull(kind), refs, key, columns.get(index));
      }
      return index < 0 ? null : columns.get(index);
    }
  }
}
