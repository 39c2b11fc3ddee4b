package io.tendrilgraph.process.language;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.value.Excerpt;
import java.io.Serializable;
import java.util.Collection;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** A place in a query's text. Lines and columns count from 1. */
public record Position(int line, int column) implements Serializable {
  public static Position of(Token token) {
    return new Position(token.getLine(), token.getCharPositionInLine() + 1);
  }

  public static Position of(ParserRuleContext rule) {
    return of(rule.getStart());
  }

  /** The error for a fault here. The cause is a sentence without its full stop. */
  public QueryException invalid(String cause) {
    return QueryException.invalid(cause + " (" + this + ").");
  }

  public QueryException syntaxError(String cause) {
    return QueryException.invalid("Syntax error at " + this + ": " + cause + ".");
  }

  /** The error for a name that is none of those known, with a guess at the one meant. */
  public QueryException unknown(String noun, String name, Collection<String> known) {
    return QueryException.invalid(
        "Unknown "
            + noun
            + " "
            + Excerpt.of(name)
            + " ("
            + this
            + ")."
            + Spelling.hint(name, known));
  }

  /** The error for a part of the language that Tendril leaves out. */
  public QueryException unsupported(String feature) {
    return invalid(feature + " is not supported");
  }

  @Override
  public String toString() {
    return "line " + line + ", column " + column;
  }
}
