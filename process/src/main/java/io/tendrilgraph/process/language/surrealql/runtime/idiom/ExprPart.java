package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.PathNode;
import java.util.List;
import java.util.Set;

/**
 * A part that is an expression with the value as its current row: a recursion.
 *
 * @param slots where it finds {@code values}, which are evaluated for the path's own row
 */
public record ExprPart(Expr expr, List<Slot> slots, List<Expr> values) implements Part {
  public ExprPart(Expr expr) {
    this(expr, List.of(), List.of());
  }

  @Override
  public Data.Change compile(IdiomContext frame, RemainingParts rest) {
    Evaluator evaluator = frame.scope.compile(expr);
    Evaluator[] bound = frame.scope.compileAll(values);
    return value -> {
      PathNode path = frame.path();
      for (int i = 0; i < bound.length; i++) {
        path = frame.scope.execution().bind(slots.get(i), path, frame.evaluate(bound[i]));
      }
      return rest.of(IdiomContext.evaluateOn(frame.records, evaluator, value, path));
    };
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BINDS);
  }

  @Override
  public String toString() {
    return "." + (slots.isEmpty() ? expr : "let(" + slots + "=" + values + "," + expr + ")");
  }
}
