package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Encodes the row pages of one kind of element. Refs must come in ascending order. */
final class RowPageWriter {
  private final ElementKind kind;
  private final PageOutput output;
  private final PageBuilder rowPage = new PageBuilder(RowPages.ROW_ARRAYS);

  private final CellWriter ids;

  private final Map<IntArrayList, Integer> shapeCodes = new HashMap<>();
  private int @Nullable [] lastShape;
  private int lastShapeCode;

  RowPageWriter(ElementKind kind, PageOutput output) {
    this.kind = kind;
    this.output = output;
    this.ids = new CellWriter(output, rowPage);
  }

  /** Adds a row, whose ends must follow. */
  void addRow(long ref, Object id, int label, long revision, int[] shape) throws IOException {
    rowPage.mark(ref);
    ids.add(id instanceof Long number ? (Object) (number - ref) : id);
    rowPage.array(RowPages.LABELS).add(label);
    rowPage.array(RowPages.REVISIONS).add(revision);
    if (!Arrays.equals(shape, lastShape)) {
      lastShape = shape;
      lastShapeCode = shapeCodes.computeIfAbsent(IntArrayList.wrap(shape), this::addShape);
    }
    rowPage.array(RowPages.SHAPES).add(lastShapeCode);
  }

  void addEnds(long out, long in) {
    rowPage.array(RowPages.OUT_VERTICES).add(out);
    rowPage.array(RowPages.IN_VERTICES).add(in);
  }

  private int addShape(IntArrayList keys) {
    Refs allKeys = rowPage.array(RowPages.SHAPE_KEYS);
    Refs starts = rowPage.array(RowPages.SHAPE_STARTS);
    if (starts.size() == 0) {
      starts.add(0);
    }
    for (int i = 0; i < keys.size(); i++) {
      allKeys.add(keys.getInt(i));
    }
    starts.add(allKeys.size());
    return starts.size() - 2;
  }

  void finishRows(long page) throws IOException {
    ids.finish();
    output.add(PageKind.rows(kind).series(0), page, rowPage);
    shapeCodes.clear();
    lastShape = null;
  }
}
