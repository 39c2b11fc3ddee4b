package io.tendrilgraph.process.surrealql.idiom;

import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.surrealql.value.Data;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A destructure: an expression with the object or the record as its current row. */
public record Reshape(Expr shape) implements Part {
  @Override
  public Data.Change compile(Frame frame, Rest rest) {
    Expr.Evaluator evaluator = shape.compile(frame.scope);
    return new Reading(frame, rest) {
      @Override
      @Nullable Object ofRecord(long cell) {
        return evaluator.evaluate(cell, null, frame.trail());
      }

      @Override
      @Nullable Object ofObject(Map<?, ?> object) {
        return evaluator.evaluate(Cells.VALUE, object, frame.trail());
      }
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(shape);
  }

  @Override
  public String toString() {
    return "." + shape;
  }
}
