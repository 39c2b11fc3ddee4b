package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Cells;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A destructure: an expression with the object or the record as its current row. */
public record DestructurePart(Expr shape) implements Part {
  @Override
  public Data.Change compile(IdiomContext context, RemainingParts rest) {
    Evaluator evaluator = context.scope.compile(shape);
    return new ObjectAccess(context, rest) {
      @Override
      @Nullable Object ofRecord(long cell) {
        return evaluator.evaluate(cell, null, context.path());
      }

      @Override
      @Nullable Object ofObject(Map<?, ?> object) {
        return evaluator.evaluate(Cells.VALUE, object, context.path());
      }
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "." + shape;
  }
}
