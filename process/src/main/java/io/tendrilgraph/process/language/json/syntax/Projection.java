package io.tendrilgraph.process.language.json.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One key of a projected object. */
public sealed interface Projection {
  String alias();

  /** A property, left out when it is missing. */
  record Copied(@Override String alias, Lookup lookup) implements Projection {}

  /** The first property that is there and is not null. */
  record FirstOf(@Override String alias, List<Lookup> lookups) implements Projection {}

  /** An expression's value. */
  record Evaluated(@Override String alias, Expression expression) implements Projection {}

  /** A property of a bound element or, with no binding, of the current one. */
  record Lookup(@Nullable String binding, String property) {}
}
