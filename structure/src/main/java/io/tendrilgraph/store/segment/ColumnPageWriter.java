package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.read.ElementKind;
import java.io.IOException;

/** Encodes one column page at a time. Refs must come in ascending order. */
final class ColumnPageWriter {
  private final ElementKind kind;
  private final PageOutput output;
  private final PageBuilder builder = new PageBuilder(RowPages.COLUMN_ARRAYS);
  private final CellWriter values;

  /** The last property id. It is repeated for a cell that has none, since that compresses well. */
  private long propertyId;

  ColumnPageWriter(ElementKind kind, PageOutput output) {
    this.kind = kind;
    this.output = output;
    this.values = new CellWriter(output, builder);
  }

  /** Adds a row's properties of the column's key. */
  void addCell(long ref, Prop[] props) throws IOException {
    Prop first = props[0];
    if (first.id() instanceof Long id) {
      propertyId = id;
    }
    boolean simple =
        props.length == 1
            && first.meta().length == 0
            && (first.id() == null || first.id() instanceof Long);
    builder.mark(ref);
    builder.array(RowPages.PROPERTY_IDS).add(propertyId);
    values.add(simple ? first.value() : props);
  }

  void finish(long page, int key) throws IOException {
    values.finish();
    output.add(PageKind.column(kind).series(key), page, builder);
    propertyId = 0;
  }
}
