package io.tendrilgraph.process.c8ql.value;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Name;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import java.util.List;

/** An attribute of a document or an object; null if there is none. */
public record Attribute(Expr target, String name) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator targetOf = target.compile(scope);
    Name key = new Name(name);
    return (cell, value, trail) -> {
      Object found = targetOf.evaluate(cell, value, trail);
      return found instanceof ElementRef element
          ? Documents.attribute(
              execution.reader(), Cells.kind(element.cell()), Cells.ref(element.cell()), key)
          : Documents.attribute(found, name);
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(target);
  }

  @Override
  public String toString() {
    return target + "." + name;
  }
}
