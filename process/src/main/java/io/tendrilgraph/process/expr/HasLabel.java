package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.store.read.GraphReader;
import java.util.BitSet;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** Holds when an element's label passes a test, which is made once for each label. */
public record HasLabel(ValueTest test) implements ElementTest {
  @Override
  public RowTest compile(Scope scope) {
    Execution execution = scope.execution();
    Predicate<@Nullable Object> predicate = test.compile();
    BitSet tested = new BitSet();
    BitSet passed = new BitSet();
    return (cell, value, trail) -> {
      if (cell == Cells.VALUE) {
        Element element = ElementTest.elementOf(value);
        return element != null && predicate.test(element.label());
      }
      GraphReader reader = execution.reader();
      int label = reader.label(Cells.kind(cell), Cells.ref(cell));
      if (label == GraphReader.UNKNOWN_NAME) {
        return false;
      }
      if (!tested.get(label)) {
        tested.set(label);
        passed.set(label, predicate.test(reader.name(label)));
      }
      return passed.get(label);
    };
  }

  @Override
  public String toString() {
    return "~label." + test;
  }
}
