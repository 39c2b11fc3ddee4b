package io.tendrilgraph.process.language.surrealql.runtime.write;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.surrealql.value.FieldType;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** {@code DEFINE FIELD}: stores a field's type in the catalog, and gives NONE. */
public record DefineField(
    FieldDefinitions definitions, String table, List<Object> path, FieldType type)
    implements CustomExpr {
  @Override
  public Evaluator compile(Scope scope) {
    return (cell, value, rowPath) -> {
      definitions.define(table, path, type);
      return None.NONE;
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.WRITING;
  }

  @Override
  public String toString() {
    return "define[" + table + "]()";
  }
}
