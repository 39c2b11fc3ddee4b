package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Holds when an element's id passes a test.
 *
 * @param asText whether the id is made a string first, as Gremlin does when it is given strings
 */
public record HasId(ValueTest test, boolean asText) implements ElementTest {
  @Override
  public RowTest compile(Scope scope) {
    Expr.Evaluator idOf = Token.ID.compile(scope);
    Predicate<@Nullable Object> predicate = test.compile();
    return (cell, value, trail) -> {
      if (cell == Cells.VALUE && ElementTest.elementOf(value) == null) {
        return false;
      }
      Object id = idOf.evaluate(cell, value, trail);
      return id != Expr.NOTHING && predicate.test(asText ? String.valueOf(id) : id);
    };
  }

  @Override
  public String toString() {
    return "~id." + test;
  }
}
