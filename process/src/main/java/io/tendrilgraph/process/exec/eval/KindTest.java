package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import org.jspecify.annotations.Nullable;

/** Tests whether rows are on vertices, or on edges. */
record KindTest(ElementKind kind) implements RowTest.Pure {
  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    return cell != Cells.VALUE && Cells.kind(cell) == kind;
  }

  @Override
  public void keep(Batch rows, boolean[] scratch) {
    if (kind != ElementKind.VERTEX || !rows.areVerticesBelow(Cells.EDGE_MARK)) {
      RowTest.Pure.super.keep(rows, scratch);
    }
  }
}
