package io.tendrilgraph.process.language.typeql.syntax;

import java.util.List;

/** A form in {@code fetch}. */
public sealed interface Fetched {
  /** An expression. */
  record Value(Term term) implements Fetched {}

  /** A variable or a call in square brackets. */
  record Members(Term term) implements Fetched {}

  /** Some of an element's attributes. */
  record Attributes(Term.Var owner, Form form, String key) implements Fetched {}

  /** An object. */
  record Entries(List<String> keys, List<Fetched> forms) implements Fetched {}

  /** A subquery that ends in {@code fetch}. */
  record Documents(List<Clause> clauses, Fetched document) implements Fetched {}

  /** A subquery that ends as a function does, perhaps in square brackets. */
  record Returned(Body body, boolean listed) implements Fetched {}

  /** How {@link Attributes} is written. */
  enum Form {
    /** {@code $x.K} */
    ONE,
    /** {@code [ $x.K ]} */
    EACH,
    /** {@code $x.K[]} */
    LIST,
    /** {@code { $x.* }}, which has no key. */
    ALL
  }
}
