package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;

/** A token as {@code by(T)} reads it, which also takes properties and has errors of its own. */
public record ByToken(Token token) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Evaluator ofElement = token.compile(scope);
    return (cell, value, trail) -> {
      if (cell != Cells.VALUE || value instanceof Element) {
        return ofElement.evaluate(cell, value, trail);
      }
      String type =
          value instanceof Property
              ? "Property"
              : Objects.requireNonNull(value).getClass().getName();
      throw new IllegalStateException(
          "TokenTraversal support of " + type + " does not allow selection by " + token);
    };
  }

  @Override
  public String toString() {
    return token.toString();
  }
}
