package io.tendrilgraph.process.language.typeql.syntax;

import io.tendrilgraph.process.language.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole pipeline. Without a {@code fetch}, its rows are the result. */
public record Query(List<Definition> functions, List<Clause> clauses, @Nullable Fetched fetch) {
  /** {@code with fun}. */
  public record Definition(String name, List<Term.Var> arguments, Body body, Position at) {}
}
