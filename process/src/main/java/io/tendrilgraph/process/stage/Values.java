package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.PropertyKeys;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;

/** Moves each element to its values under some keys, or under all. */
public record Values(List<String> keys) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    PropertyKeys wanted = new PropertyKeys(keys);
    return new ExpandingOperator(input, scope.execution(), demand) {
      @Override
      protected boolean expand(Rows out) {
        long cell = input.cell();
        if (cell == Cells.VALUE) {
          Element element = (Element) Objects.requireNonNull(input.value());
          element
              .values(keys.toArray(new String[0]))
              .forEachRemaining(value -> addMoved(out, value));
          return false;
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
        return false;
      }
    };
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public String toString() {
    return "values" + keys;
  }
}
