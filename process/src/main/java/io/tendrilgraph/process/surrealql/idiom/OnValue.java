package io.tendrilgraph.process.surrealql.idiom;

import io.tendrilgraph.process.engine.Slot;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.surrealql.value.Data;
import java.util.List;
import java.util.stream.Stream;

/**
 * A part that is an expression with the value as its current row: a recursion.
 *
 * @param slots where it finds {@code values}, which are evaluated for the path's own row
 */
public record OnValue(Expr expr, List<Slot> slots, List<Expr> values) implements Part {
  public OnValue(Expr expr) {
    this(expr, List.of(), List.of());
  }

  @Override
  public Data.Change compile(Frame frame, Rest rest) {
    Expr.Evaluator evaluator = expr.compile(frame.scope);
    Expr.Evaluator[] bound = Expr.compileAll(values, frame.scope);
    return value -> {
      Trail trail = frame.trail();
      for (int i = 0; i < bound.length; i++) {
        trail = slots.get(i).bind(frame.scope.execution(), trail, frame.evaluate(bound[i]));
      }
      return rest.of(frame.records.evaluateOn(evaluator, value, trail));
    };
  }

  @Override
  public List<Expr> parts() {
    return Stream.concat(Stream.of(expr), values.stream()).toList();
  }

  @Override
  public String toString() {
    return "." + (slots.isEmpty() ? expr : "let(" + slots + "=" + values + "," + expr + ")");
  }
}
