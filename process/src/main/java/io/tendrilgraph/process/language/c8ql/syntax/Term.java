package io.tendrilgraph.process.language.c8ql.syntax;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.language.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. */
public sealed interface Term {
  record Literal(@Nullable Object value) implements Term {}

  record Parameter(Name name) implements Term {}

  /** A variable or a collection. A parameter's name keeps one of its two {@code @} signs. */
  record Reference(Name name, boolean isParameter) implements Term {}

  record Access(Term target, Term key) implements Term {
    /** The attribute's name, if it is written out. */
    public @Nullable String name() {
      return key instanceof Literal literal && literal.value() instanceof String name ? name : null;
    }
  }

  /** Both {@code test} and {@code item} find the member in {@code CURRENT}. */
  record Expansion(Term target, @Nullable Term test, Term item) implements Term {}

  record Operator(Signature operator, Term left, Term right, Position at) implements Term {}

  /** Its test gives a Boolean. */
  record Comparing(ScalarFunction test, Term left, Term right) implements Term {}

  record Logic(boolean isAnd, Term left, Term right) implements Term {}

  record Negation(Term operand) implements Term {}

  record Choice(Term test, Term then, Term otherwise) implements Term {}

  record Call(Signature function, List<Term> arguments, Position at) implements Term {}

  record ArrayOf(List<Term> items) implements Term {}

  record ObjectOf(List<Term> keys, List<Term> values) implements Term {}

  record Subquery(Query query) implements Term {}
}
