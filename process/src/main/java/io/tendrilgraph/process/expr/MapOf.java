package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shapes a row into a map, with an expression for each key. */
public record MapOf(List<String> keys, List<Expr> exprs, WhenMissing whenMissing) implements Expr {
  /** What becomes of the map when an expression gives nothing. */
  public enum WhenMissing {
    OMIT_KEY,
    GIVE_NOTHING
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = Expr.compileAll(exprs, scope);
    return (cell, value, trail) -> {
      Map<String, @Nullable Object> map = new LinkedHashMap<>(evaluators.length * 2);
      for (int i = 0; i < evaluators.length; i++) {
        Object result = evaluators[i].evaluate(cell, value, trail);
        if (result != NOTHING) {
          map.put(keys.get(i), execution.object(result));
        } else if (whenMissing == WhenMissing.GIVE_NOTHING) {
          return NOTHING;
        }
      }
      return map;
    };
  }

  @Override
  public List<Expr> parts() {
    return exprs;
  }

  @Override
  public String toString() {
    return IntStream.range(0, keys.size())
        .mapToObj(i -> keys.get(i) + ":" + exprs.get(i))
        .collect(Collectors.joining(",", "{", "}"));
  }
}
