package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.value.Relation;
import java.util.List;

/** A predicate: holds for a row, or does not. */
public sealed interface Criterion {
  /** The subject stands in a relation to the operands. */
  record Comparison(Relation relation, Expression subject, List<Expression> operands)
      implements Criterion {
    public Comparison(Relation relation, Expression subject, Expression operand) {
      this(relation, subject, List.of(operand));
    }
  }

  /** The element has the property, even as null. */
  record Present(String property) implements Criterion {}

  /** All of the parts hold, or any does. */
  record Combined(boolean all, List<Criterion> parts) implements Criterion {}

  /** The part does not hold. */
  record Negated(Criterion part) implements Criterion {}
}
