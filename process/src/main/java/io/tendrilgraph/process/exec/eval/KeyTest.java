package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.PropertyReader;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.HasKey;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.TextFilter;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** Runs a {@link HasKey}. */
final class KeyTest implements RowTest.Pure {
  private static final TextFilter ANY_TEXT = text -> true;

  private final String key;
  private final Execution execution;
  private final PropertyReader property;
  private @Nullable Column values;

  KeyTest(HasKey node, Scope scope) {
    key = node.key();
    execution = scope.execution();
    property = new PropertyReader(key, execution);
  }

  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (Cells.isVertex(cell) || Cells.isEdge(cell)) {
      return property.read(cell) != GraphReader.ABSENT;
    }
    return ((Element) Objects.requireNonNull(execution.object(cell, value)))
        .properties(key)
        .hasNext();
  }

  @Override
  public void testBatch(Batch rows, boolean[] passed) {
    if (values == null) {
      values = new Column();
    }
    if (!property.read(rows, ANY_TEXT, values)) {
      RowTest.Pure.super.testBatch(rows, passed);
      return;
    }
    for (int row = 0; row < rows.size(); row++) {
      passed[row] = values.type(row) != Column.ABSENT;
    }
  }
}
