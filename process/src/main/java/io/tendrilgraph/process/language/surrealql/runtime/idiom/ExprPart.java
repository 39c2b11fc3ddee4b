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
  public Data.Change compile(IdiomContext context, RemainingParts rest) {
    Evaluator evaluator = context.scope.compile(expr);
    Evaluator[] bound = context.scope.compileAll(values);
    return value -> {
      PathNode path = context.path();
      for (int i = 0; i < bound.length; i++) {
        path = context.scope.execution().bind(slots.get(i), path, context.evaluate(bound[i]));
      }
      return rest.of(IdiomContext.evaluateOn(context.records, evaluator, value, path));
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
