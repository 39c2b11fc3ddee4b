package io.tendrilgraph.process.language.typeql.syntax;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.language.typeql.value.Reducer;
import io.tendrilgraph.process.value.Ordering;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A stage of a pipeline. */
public sealed interface Clause {
  /** {@code match}. */
  record Matching(Pattern pattern) implements Clause {}

  /** The stages that take statements. */
  enum Verb {
    MATCH,
    INSERT,
    PUT,
    UPDATE,
    DELETE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A write stage. Only {@code delete} has labels to cascade to. */
  record Writing(Verb verb, Pattern pattern, Set<String> cascade, Position at) implements Clause {}

  /** {@code select}. */
  record Select(List<Var> variables) implements Clause {}

  /** {@code distinct}. */
  record Distinct() implements Clause {}

  /** {@code require}. */
  record Require(List<Var> variables) implements Clause {}

  /** A key of a {@link Sorting}. */
  record SortKey(Var variable, Ordering order) {}

  /** {@code sort}. */
  record Sorting(List<SortKey> keys) implements Clause {}

  /** A limit, or else an offset. */
  record Window(boolean limits, Term count) implements Clause {}

  /** {@code assert}, with its condition as it was written. */
  record Assertion(Statement.Comparing condition, String text) implements Clause {}

  /** A reducer, its input unless it counts rows, and the variable that gets its result. */
  record Total(Var result, Reducer reducer, @Nullable Var input) {}

  /** {@code reduce}. */
  record Reducing(List<Total> totals, List<Var> groups) implements Clause {}
}
