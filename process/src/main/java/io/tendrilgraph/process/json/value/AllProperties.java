package io.tendrilgraph.process.json.value;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.store.read.GraphReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object of some virtual fields and all of an element's stored properties. */
public record AllProperties(List<String> virtual) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] fields =
        Expr.compileAll(
            virtual.stream().map(name -> new Field(name, Field.Use.COPIED)).toList(), scope);
    return (cell, value, trail) -> {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      for (int i = 0; i < fields.length; i++) {
        Object found = fields[i].evaluate(cell, value, trail);
        if (found != NOTHING) {
          object.put(virtual.get(i), found);
        }
      }
      GraphReader reader = execution.reader();
      for (int key : reader.keys(Cells.kind(cell), Cells.ref(cell))) {
        object.putIfAbsent(
            reader.name(key), Field.whole(reader.value(Cells.kind(cell), Cells.ref(cell), key)));
      }
      return object;
    };
  }

  @Override
  public String toString() {
    return "properties" + virtual;
  }
}
