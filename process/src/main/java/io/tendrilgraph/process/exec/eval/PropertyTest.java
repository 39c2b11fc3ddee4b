package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.PropertyReader;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.UnboxedPredicate;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.TextFilter;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Runs a {@link HasProperty}. A multi-property passes if any of its values does. */
final class PropertyTest implements RowTest.Pure {
  private final String key;
  private final PropertyReader property;
  private final Predicate<@Nullable Object> ofValue;
  private final ColumnPredicate ofStored;
  private final Column values = new Column();

  PropertyTest(String key, ValueTest test, Execution execution) {
    this.key = key;
    property = new PropertyReader(key, execution);
    ofValue = test.compile();
    ofStored = new ColumnPredicate(test, ofValue, this::anyPasses);
  }

  private boolean anyPasses(@Nullable Object stored) {
    if (stored == TextFilter.PASSED) {
      return true;
    }
    return stored instanceof MultipleValues many
        ? many.values().stream().anyMatch(ofValue)
        : ofValue.test(stored);
  }

  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (cell != Cells.VALUE) {
      return ofStored.test(property.read(cell));
    }
    Element element = ElementTests.elementOf(value);
    return element != null && IteratorUtils.anyMatch(element.values(key), ofValue);
  }

  @Override
  public void testBatch(Batch rows, boolean[] passed) {
    TextFilter filter = ofValue instanceof UnboxedPredicate unboxed ? unboxed::testText : null;
    if (property.read(rows, filter, values)) {
      ofStored.test(values, rows.size(), passed);
    } else {
      RowTest.Pure.super.testBatch(rows, passed);
    }
  }
}
