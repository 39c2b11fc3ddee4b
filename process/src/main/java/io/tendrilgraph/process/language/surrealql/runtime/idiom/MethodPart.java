package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.SurrealqlCall;
import io.tendrilgraph.process.language.surrealql.value.SurrealqlFunctions;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * {@code .name(arguments)}
 *
 * @param function the one to call whatever the value is, or null to choose by its type
 */
public record MethodPart(
    String name, @Nullable Signature function, List<Expr> arguments, Position at) implements Part {
  @Override
  public Data.Change compile(IdiomContext frame, RemainingParts rest) {
    Evaluator[] evaluators = frame.scope.compileAll(arguments);
    Map<String, Signature> byFamily = SurrealqlFunctions.method(name);
    return value -> {
      Signature chosen =
          function != null ? function : byFamily.get(SurrealqlFunctions.familyOf(value));
      if (chosen == null) {
        throw noSuchMethod(name, frame.records.show(value), at);
      }
      @Nullable Object[] values = new Object[evaluators.length + 1];
      values[0] = value;
      for (int i = 0; i < evaluators.length; i++) {
        values[i + 1] = frame.evaluate(evaluators[i]);
      }
      return rest.of(SurrealqlCall.of(chosen, at).apply(values, frame.scope.execution()));
    };
  }

  static QueryException noSuchMethod(String name, String value, Position at) {
    return at.invalid("There is no such method as " + name + "() for " + value);
  }

  @Override
  public boolean isMethod() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return arguments.stream()
        .map(Expr::toString)
        .collect(Collectors.joining(",", "." + name + "(", ")"));
  }
}
