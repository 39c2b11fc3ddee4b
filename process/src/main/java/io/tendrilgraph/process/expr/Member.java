package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Name;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.store.read.GraphReader;
import java.util.List;

/**
 * An element's stored property, with several values as a list; nothing if it has none.
 *
 * @param otherwise the language's rule for a target that is not a live element
 */
public record Member(Expr target, String key, Computed.Operation otherwise) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator targetOf = target.compile(scope);
    Name name = new Name(key);
    return (cell, value, trail) -> {
      Object found = targetOf.evaluate(cell, value, trail);
      long element = execution.cellOf(found);
      if (element == Cells.VALUE) {
        return otherwise.apply(new Object[] {found});
      }
      GraphReader reader = execution.reader();
      return AllProperties.whole(
          reader.value(Cells.kind(element), Cells.ref(element), name.id(reader)));
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(target);
  }

  @Override
  public String toString() {
    return target + "." + key;
  }
}
