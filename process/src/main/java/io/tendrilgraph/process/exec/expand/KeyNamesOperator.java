package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.PropertyKeys;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.KeyNames;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;

/** Runs a {@link KeyNames}. */
final class KeyNamesOperator extends ExpandingOperator {
  private final List<String> keys;
  private final PropertyKeys wanted;

  KeyNamesOperator(KeyNames stage, Operator input, Scope scope, Demand demand) {
    super(input, scope.execution(), demand);
    keys = stage.keys();
    wanted = new PropertyKeys(keys);
  }

  @Override
  protected boolean expand(Batch out) {
    long cell = input.cell();
    if (cell == Cells.VALUE) {
      Element element = (Element) Objects.requireNonNull(input.value());
      element
          .properties(keys.toArray(new String[0]))
          .forEachRemaining(property -> addMoved(out, property.key()));
      return false;
    }
    GraphReader reader = execution.reader();
    for (int key : wanted.of(reader, cell)) {
      Object found = reader.value(Cells.kind(cell), Cells.ref(cell), key);
      int count =
          found instanceof MultipleValues many
              ? many.values().size()
              : found == GraphReader.ABSENT ? 0 : 1;
      for (int i = 0; i < count; i++) {
        addMoved(out, reader.name(key));
      }
    }
    return false;
  }
}
