package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.BitSet;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** Holds when an element's label passes a test, which is made once for each label. */
public record HasLabel(ValueTest test) implements ElementTest {
  @Override
  public RowTest compile(Scope scope) {
    return new ByLabel(scope.execution(), test.compile());
  }

  private static final class ByLabel implements RowTest {
    private final Execution execution;
    private final Predicate<@Nullable Object> predicate;
    private final BitSet tested = new BitSet();
    private final BitSet passed = new BitSet();
    private final Refs refs = new Refs();
    private final Refs labels = new Refs();

    ByLabel(Execution execution, Predicate<@Nullable Object> predicate) {
      this.execution = execution;
      this.predicate = predicate;
    }

    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable Trail trail) {
      if (cell == Cells.VALUE) {
        Element element = ElementTest.elementOf(value);
        return element != null && predicate.test(element.label());
      }
      return passes(execution.reader().label(Cells.kind(cell), Cells.ref(cell)));
    }

    /** In a graph that has one label of vertex, no row need be read. */
    @Override
    public void keep(Rows rows, boolean[] scratch) {
      GraphReader reader = execution.reader();
      long bound = rows.size() > 1 ? reader.sameLabelBelow(ElementKind.VERTEX) : 0;
      if (bound == 0 || !rows.areVerticesBelow(bound)) {
        RowTest.super.keep(rows, scratch);
      } else if (!passes(reader.label(ElementKind.VERTEX, 0))) {
        rows.clear();
      }
    }

    @Override
    public void testAll(Rows rows, boolean[] results) {
      ElementKind kind = rows.copyRefs(refs);
      if (kind == null) {
        RowTest.super.testAll(rows, results);
        return;
      }
      long[] found = labels.reserve(rows.size());
      execution.reader().labels(kind, refs, found);
      for (int row = 0; row < rows.size(); row++) {
        results[row] =
            (row > 0 && found[row] == found[row - 1]) ? results[row - 1] : passes((int) found[row]);
      }
    }

    private boolean passes(int label) {
      if (label == GraphReader.UNKNOWN_NAME) {
        return false;
      }
      if (!tested.get(label)) {
        tested.set(label);
        passed.set(label, predicate.test(execution.reader().name(label)));
      }
      return passed.get(label);
    }
  }

  @Override
  public String toString() {
    return "~label." + test;
  }
}
