package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.TextFilter;
import org.jspecify.annotations.Nullable;

/** Reads one property of stored elements, singly or a batch at a time. */
public final class PropertyReader {
  private final Execution execution;
  private final ResolvedName key;
  private @Nullable Refs refs;

  public PropertyReader(String key, Execution execution) {
    this.execution = execution;
    this.key = new ResolvedName(key);
  }

  /** As {@link GraphReader#value}. */
  public @Nullable Object read(long cell) {
    GraphReader reader = execution.reader();
    return reader.value(Cells.kind(cell), Cells.ref(cell), key.id(reader));
  }

  /** Reads each row's element. Returns false unless they are all vertices or all edges. */
  public boolean read(Batch rows, Column out) {
    return readRefs(rows.copyRefs(refs()), out);
  }

  /** As {@link #read(Batch, Column)}, but a string may be replaced by a filter's verdict. */
  public boolean read(Batch rows, @Nullable TextFilter filter, Column out) {
    ElementKind kind = rows.copyRefs(refs());
    if (kind != null) {
      GraphReader reader = execution.reader();
      reader.values(kind, refs(), key.id(reader), filter, out);
    }
    return kind != null;
  }

  /** As {@link #read(Batch, Column)}, for the elements in a column, which may be {@code out}. */
  public boolean read(Column elements, int size, Column out) {
    return readRefs(elements.copyRefs(size, refs()), out);
  }

  private boolean readRefs(@Nullable ElementKind kind, Column out) {
    if (kind != null) {
      GraphReader reader = execution.reader();
      reader.values(kind, refs(), key.id(reader), out);
    }
    return kind != null;
  }

  private Refs refs() {
    if (refs == null) {
      refs = new Refs();
    }
    return refs;
  }
}
