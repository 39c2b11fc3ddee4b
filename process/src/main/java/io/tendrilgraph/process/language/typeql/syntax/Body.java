package io.tendrilgraph.process.language.typeql.syntax;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import java.util.List;

/** The stages of a function or a subquery, and what it returns of their rows. */
public record Body(List<Clause> clauses, Ending ending, List<Var> returned, Position at) {
  /** How a body ends. */
  public enum Ending {
    /** Each different tuple. */
    STREAM,
    FIRST,
    LAST,
    /** Whether there is a row. */
    CHECK,
    /** The one row of a final {@code reduce}, unless it is an empty list. */
    REDUCED
  }

  /** How many values a tuple has. */
  public int width() {
    return ending == Ending.CHECK ? 1 : returned.size();
  }
}
