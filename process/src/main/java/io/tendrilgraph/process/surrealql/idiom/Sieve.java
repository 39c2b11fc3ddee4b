package io.tendrilgraph.process.surrealql.idiom;

import io.tendrilgraph.process.engine.Interruption;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.surrealql.value.Data;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code [WHERE condition]} */
public record Sieve(Expr condition) implements Part {
  @Override
  public Data.Change compile(Frame frame, Rest rest) {
    Expr.Evaluator test = condition.compile(frame.scope);
    return value -> {
      if (!(value instanceof List<?> items)) {
        return Mark.unfit(value, frame, rest);
      }
      List<@Nullable Object> kept = new ArrayList<>();
      for (Object item : items) {
        Interruption.poll();
        if (Data.isTrue(frame.evaluateOn(test, item))) {
          kept.add(item);
        }
      }
      return rest.of(kept);
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(condition);
  }

  @Override
  public String toString() {
    return "[where " + condition + "]";
  }
}
