package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Properties;
import io.tendrilgraph.process.value.Cells;
import java.util.Iterator;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;

/** Runs a {@link Properties}. */
final class PropertiesOperator extends ExpandingOperator {
  private final String[] keys;

  PropertiesOperator(Properties stage, Operator input, Scope scope, Demand demand) {
    super(input, scope.execution(), demand);
    keys = stage.keys().toArray(new String[0]);
  }

  @Override
  protected boolean expand(Batch out) {
    long cell = input.cell();
    if (cell == Cells.VALUE || execution.reader().isLive(Cells.kind(cell), Cells.ref(cell))) {
      Element element = (Element) Objects.requireNonNull(execution.object(cell, input.value()));
      for (Iterator<?> found = element.properties(keys); found.hasNext(); ) {
        Object property = found.next();
        out.add(
            Cells.VALUE,
            property,
            input.bulk(),
            execution.moved(input.path(), Cells.VALUE, property));
      }
    }
    return false;
  }
}
