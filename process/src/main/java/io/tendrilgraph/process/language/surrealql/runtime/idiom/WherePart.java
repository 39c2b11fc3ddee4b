package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code [WHERE condition]} */
public record WherePart(Expr condition) implements Part {
  @Override
  public Data.Change compile(IdiomContext context, RemainingParts rest) {
    Evaluator test = context.scope.compile(condition);
    return value -> {
      if (!(value instanceof List<?> items)) {
        return SymbolPart.unfit(value, context, rest);
      }
      List<@Nullable Object> kept = new ArrayList<>();
      for (Object item : items) {
        Interruption.poll();
        if (Data.isTrue(context.evaluateOn(test, item))) {
          kept.add(item);
        }
      }
      return rest.of(kept);
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "[where " + condition + "]";
  }
}
