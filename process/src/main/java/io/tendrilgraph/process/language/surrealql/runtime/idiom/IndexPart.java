package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Interval;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code [expr]} */
public record IndexPart(Expr index) implements Part {
  @Override
  public Data.Change compile(IdiomContext context, RemainingParts rest) {
    Evaluator indexOf = context.scope.compile(index);
    return value -> {
      if (value instanceof List<?> items) {
        Object given = context.evaluate(indexOf);
        Long place = Numbers.whole(given);
        return rest.of(
            given instanceof Interval range
                ? range.slice(items)
                : place == null ? None.NONE : Data.item(items, place));
      }
      if (context.records.load(value) instanceof Map<?, ?> object) {
        return rest.of(
            context.evaluate(indexOf) instanceof String key ? Data.field(object, key) : None.NONE);
      }
      return rest.skipToNextMethod();
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "[" + index + "]";
  }
}
