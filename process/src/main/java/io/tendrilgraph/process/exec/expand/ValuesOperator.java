package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.MappingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.PropertyKeys;
import io.tendrilgraph.process.exec.operator.PropertyReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Values}. One key is read for many rows at once. */
final class ValuesOperator extends MappingOperator {
  private final List<String> keys;
  private final PropertyKeys wanted;
  private final Column values = new Column();
  private @Nullable PropertyReader property;

  ValuesOperator(Values stage, Operator input, Scope scope, Demand demand) {
    super(input, scope.execution(), demand, stage.keys().size() == 1);
    keys = stage.keys();
    wanted = new PropertyKeys(keys);
  }

  @Override
  protected void mapRow(Batch out) {
    long cell = input.cell();
    if (cell == Cells.VALUE) {
      Element element = (Element) Objects.requireNonNull(input.value());
      element.values(keys.toArray(new String[0])).forEachRemaining(value -> addMoved(out, value));
      return;
    }
    GraphReader reader = execution.reader();
    for (int key : wanted.of(reader, cell)) {
      Object found = reader.value(Cells.kind(cell), Cells.ref(cell), key);
      if (found instanceof MultipleValues many) {
        many.values().forEach(value -> addMoved(out, value));
      } else if (found != GraphReader.ABSENT) {
        addMoved(out, found);
      }
    }
  }

  @Override
  protected boolean mapBatch(Batch rows, Batch out) {
    if (property == null) {
      property = new PropertyReader(keys.get(0), execution);
    }
    if (!property.read(rows, values)) {
      return false;
    }
    for (int row = 0; row < rows.size(); row++) {
      if (values.type(row) == Column.OBJECT
          && values.objectAt(row) instanceof MultipleValues many) {
        for (Object value : many.values()) {
          values.set(row, value);
          addMoved(out, rows, row, values);
        }
      } else {
        addMoved(out, rows, row, values);
      }
    }
    return true;
  }
}
