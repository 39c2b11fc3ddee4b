package io.tendrilgraph.process.language.helixql.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.AllProperties;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.value.Cells;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An element as an object, or another object's copy, less some fields. Anything else gives nothing.
 */
public record AllFields(Expr target, Set<String> except) implements CustomExpr {
  private static final List<String> BUILT_IN = List.of(Field.ID, Field.FROM, Field.TO);

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator targetOf = scope.compile(target);
    Evaluator propertiesOf = scope.compile(new AllProperties(Current.INSTANCE, except));
    return (cell, value, path) -> {
      Object found = targetOf.evaluate(cell, value, path);
      long element = execution.cellOf(found);
      Map<Object, @Nullable Object> fields = new LinkedHashMap<>();
      if (element != Cells.VALUE) {
        for (String name : BUILT_IN) {
          if (Field.isBuiltIn(Cells.kind(element), name)) {
            fields.put(
                name,
                Field.builtIn(execution.reader(), Cells.kind(element), Cells.ref(element), name));
          }
        }
        found = propertiesOf.evaluate(element, null, null);
      }
      if (!(found instanceof Map<?, ?> rest)) {
        return NOTHING;
      }
      rest.forEach(fields::putIfAbsent);
      except.forEach(fields::remove);
      return fields;
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return target + ".*" + (except.isEmpty() ? "" : "-" + except);
  }
}
