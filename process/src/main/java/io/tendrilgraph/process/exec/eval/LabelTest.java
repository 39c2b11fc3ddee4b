package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.BitSet;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** Runs a {@link HasLabel}. Each of the store's labels is tested once. */
final class LabelTest implements RowTest.Pure {
  private final Execution execution;
  private final Predicate<@Nullable Object> predicate;

  // By the label's number.
  private final BitSet tested = new BitSet();
  private final BitSet passing = new BitSet();

  private @Nullable Refs refs;
  private long[] labels = {};

  LabelTest(ValueTest test, Execution execution) {
    this.execution = execution;
    predicate = test.compile();
  }

  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (cell == Cells.VALUE) {
      Element element = ElementTests.elementOf(value);
      return element != null && predicate.test(element.label());
    }
    return passes(execution.reader().label(Cells.kind(cell), Cells.ref(cell)));
  }

  /** In a graph that has one label of vertex, no row need be read. */
  @Override
  public void keep(Batch rows, boolean[] scratch) {
    GraphReader reader = execution.reader();
    long bound = rows.size() > 1 ? reader.sameLabelBelow(ElementKind.VERTEX) : 0;
    if (bound == 0 || !rows.areVerticesBelow(bound)) {
      RowTest.Pure.super.keep(rows, scratch);
    } else if (!passes(reader.label(ElementKind.VERTEX, 0))) {
      rows.clear();
    }
  }

  @Override
  public void testBatch(Batch rows, boolean[] passed) {
    if (refs == null) {
      refs = new Refs();
    }
    ElementKind kind = rows.copyRefs(refs);
    if (kind == null) {
      RowTest.Pure.super.testBatch(rows, passed);
      return;
    }
    labels = LongArrays.grow(labels, rows.size(), 0);
    execution.reader().labels(kind, refs, labels);
    for (int row = 0; row < rows.size(); row++) {
      passed[row] =
          (row > 0 && labels[row] == labels[row - 1]) ? passed[row - 1] : passes((int) labels[row]);
    }
  }

  private boolean passes(int label) {
    if (label == GraphReader.UNKNOWN_NAME) {
      return false;
    }
    if (!tested.get(label)) {
      passing.set(label, predicate.test(execution.reader().name(label)));
      tested.set(label);
    }
    return passing.get(label);
  }
}
