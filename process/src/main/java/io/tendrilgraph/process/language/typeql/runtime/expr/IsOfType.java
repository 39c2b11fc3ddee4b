package io.tendrilgraph.process.language.typeql.runtime.expr;

import io.tendrilgraph.process.exec.operator.CustomCondition;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.typeql.value.Attribute;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Set;

/** Holds of a vertex or an edge with this label, or an attribute with this key, as allowed. */
public record IsOfType(Expr thing, String type, boolean vertices, boolean edges, boolean attributes)
    implements CustomCondition {
  public static Condition attribute(Expr thing, String key) {
    return new IsOfType(
        thing, key, /* vertices= */ false, /* edges= */ false, /* attributes= */ true);
  }

  @Override
  public RowTest compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator thingOf = scope.compile(thing);
    ResolvedName label = new ResolvedName(type);
    return (cell, value, path) -> {
      Object found = thingOf.evaluate(cell, value, path);
      if (found instanceof Attribute attribute) {
        return attributes && attribute.key().equals(type);
      }
      long element = execution.cellOf(found);
      GraphReader reader = execution.reader();
      return element != Cells.VALUE
          && (Cells.isVertex(element) ? vertices : edges)
          && reader.label(Cells.kind(element), Cells.ref(element)) == label.id(reader);
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return thing + " isa " + type;
  }
}
