package io.tendrilgraph.process.language.surrealql.syntax;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.value.Infix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. */
public sealed interface Term {
  /** A literal value. */
  record Literal(@Nullable Object value) implements Term {}

  /** A parameter or a variable. The name has no dollar sign. */
  record Param(String name) implements Term {}

  /** An array. */
  record ArrayOf(List<Term> items) implements Term {}

  /** An object, with its keys in order. */
  record ObjectOf(List<String> keys, List<Term> values) implements Term {}

  /** An operator between two terms. */
  record Binary(Infix operator, Term left, Term right, Position at) implements Term {}

  /** The opposite of a term's truth. */
  record Negation(Term operand) implements Term {}

  /** A range. A bound that is null is open. */
  record Bounds(@Nullable Term from, @Nullable Term to, boolean inclusive, Position at)
      implements Term {}

  /** A function's call. */
  record Invocation(String name, List<Term> arguments, Position at) implements Term {}

  /** An argument that is a function. */
  record Closure(List<String> names, Term body, Position at) implements Term {}

  /** Parts that are applied to a start in turn. */
  record Path(Term start, List<PathPart> pieces) implements Term {}

  /** A term in parentheses. */
  record Grouped(Term inner) implements Term {}

  /** The implicit starts of a path. */
  enum Here implements Term {
    /** The current row, before a field's name or an arrow. */
    ROW,
    /** The current row's record id. */
    ID
  }

  /** A statement that gives a value. */
  record Inner(Statement statement) implements Term {}

  /** The name, if the term is a bare identifier: a field, or a table where one is allowed. */
  default @Nullable String bareName() {
    return this instanceof Path path
            && path.start() == Here.ROW
            && path.pieces().size() == 1
            && path.pieces().get(0) instanceof PathPart.Field field
        ? field.name()
        : null;
  }
}
