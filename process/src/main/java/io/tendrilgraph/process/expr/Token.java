package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Locale;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;

/** An element's id or label. */
public enum Token implements Expr {
  ID,
  LABEL;

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, trail) -> {
      if (cell == Cells.VALUE) {
        Element element = (Element) Objects.requireNonNull(value);
        return this == ID ? element.id() : element.label();
      }
      GraphReader reader = execution.reader();
      int label = reader.label(Cells.kind(cell), Cells.ref(cell));
      if (label == GraphReader.UNKNOWN_NAME) {
        return NOTHING;
      }
      return this == ID ? reader.id(Cells.kind(cell), Cells.ref(cell)) : reader.name(label);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
