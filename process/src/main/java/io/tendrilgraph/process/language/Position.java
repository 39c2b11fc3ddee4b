package io.tendrilgraph.process.language;

import java.io.Serializable;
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

  /** The error for a part of the language that Tendril leaves out. */
  public QueryException unsupported(String feature) {
    return invalid(feature + " is not supported");
  }

  @Override
  public String toString() {
    return "line " + line + ", column " + column;
  }
}
