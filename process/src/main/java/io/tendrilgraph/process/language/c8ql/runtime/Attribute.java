package io.tendrilgraph.process.language.c8ql.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.c8ql.value.Documents;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.ResolvedName;
import java.util.Set;

/** An attribute of a document or an object; null if there is none. */
public record Attribute(Expr target, String name) implements CustomExpr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator targetOf = scope.compile(target);
    ResolvedName key = new ResolvedName(name);
    return (cell, value, path) -> {
      Object found = targetOf.evaluate(cell, value, path);
      return found instanceof ElementRef element
          ? Documents.attribute(
              execution.reader(), Cells.kind(element.cell()), Cells.ref(element.cell()), key)
          : Documents.attribute(found, name);
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return target + "." + name;
  }
}
