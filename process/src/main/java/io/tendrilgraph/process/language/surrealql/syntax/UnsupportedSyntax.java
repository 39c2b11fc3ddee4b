package io.tendrilgraph.process.language.surrealql.syntax;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.grammar.SurrealqlLexer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * Names the parts of SurrealQL that the grammar leaves out, from the tokens where a parse fails.
 */
final class UnsupportedSyntax {
  private static final Set<String> STATEMENTS =
      words(
          "ACCESS ALTER ANALYZE BEGIN BREAK CANCEL COMMIT CONTINUE IF KILL LIVE OPTION REBUILD REMOVE SHOW SLEEP THROW UPSERT USE");
  private static final Set<String> CLAUSES =
      words(
          "ASSERT COLLATE COMMENT DEFAULT EXPLAIN FETCH FLEXIBLE GROUP IGNORE NUMERIC PARALLEL PATCH PERMISSIONS READONLY REFERENCE REPLACE SPLIT TEMPFILES TIMEOUT UNIQUE VERSION WITH");
  private static final Set<String> OPERATORS =
      words(
          "ALLINSIDE ANYINSIDE INTERSECTS NONEINSIDE NOTINSIDE OUTSIDE ** ?= *= +?= >.. × ÷ ∋ ∌ ∈ ∉ ⊇ ⊃ ⊅ ⊆ ⊂ ⊄");
  private static final Set<String> ARROW_CLAUSES = words("SELECT AS ORDER LIMIT START");
  private static final Set<String> ARROWS = words("-> <- <->");
  private static final Pattern DURATION = Pattern.compile("(\\d+(NS|US|MS|[SMHDWY]))++");

  private final TokenStream tokens;
  private final int failed;

  private UnsupportedSyntax(TokenStream tokens, int failed) {
    this.tokens = tokens;
    this.failed = failed;
  }

  private static Set<String> words(String all) {
    return Set.of(all.split(" "));
  }

  /** Refuses the feature that the parser stumbled on, if it is a known one. */
  static void explain(TokenStream tokens, Token offending) {
    String feature = new UnsupportedSyntax(tokens, offending.getTokenIndex()).feature();
    if (feature != null) {
      throw Position.of(offending).unsupported(feature);
    }
  }

  /** Refuses a statement that could be read as a field or a call. */
  static void checkStart(ParserRuleContext statement) {
    Token first = statement.getStart();
    String word = first.getText().toUpperCase(Locale.ROOT);
    if (STATEMENTS.contains(word) && !statement.getText().startsWith(":", word.length())) {
      throw Position.of(first).unsupported("The " + word + " statement");
    }
  }

  private String text(int place) {
    return place < 0 || place >= tokens.size()
        ? ""
        : tokens.get(place).getText().toUpperCase(Locale.ROOT);
  }

  private @Nullable String feature() {
    int first = failed;
    while (first > 0 && !text(first - 1).equals(";")) {
      first--;
    }
    for (int place : new int[] {first, failed - 1, failed}) {
      if (STATEMENTS.contains(text(place))
          && !text(place + 1).equals(":")
          && !text(place - 1).equals(".")) {
        return text(place + 1).equals("NOT")
            ? "IF NOT EXISTS"
            : "The " + text(place) + " statement";
      }
    }
    String feature = ofStatement(first);
    feature = feature != null ? feature : inArrow();
    return feature != null ? feature : ofToken();
  }

  private @Nullable String ofStatement(int first) {
    for (int place = first; place < tokens.size() && !text(place).equals(";"); place++) {
      String word = text(place);
      String next = text(place + 1);
      if (place <= failed && (word.equals("FUNCTION") || word.equals("IF")) && next.equals("(")) {
        return word.equals("IF") ? "The IF statement" : "A script (function)";
      }
      if (word.equals("VALUES") && next.equals("(") && text(place - 1).equals(")")) {
        return "INSERT with VALUES";
      }
      if (place <= failed && word.equals("DEFINE") && !next.equals("FIELD") && isWord(place + 1)) {
        return "DEFINE " + next;
      }
      if (place <= failed
          && word.equals("INFO")
          && next.equals("FOR")
          && isWord(place + 2)
          && !text(place + 2).equals("TABLE")) {
        return "INFO FOR " + text(place + 2);
      }
    }
    if (text(first).equals("DEFINE")) {
      return switch (text(failed)) {
        case "VALUE" -> "The VALUE clause of a field";
        case "|" -> "A union of types";
        case "," -> "A type with a length";
        default -> null;
      };
    }
    return null;
  }

  private boolean isWord(int place) {
    return !text(place).isEmpty() && Character.isLetter(text(place).charAt(0));
  }

  private @Nullable String inArrow() {
    int depth = 0;
    for (int place = failed - 1; place > 0; place--) {
      depth += text(place).equals(")") ? 1 : text(place).equals("(") ? -1 : 0;
      if (depth < 0) {
        String clause = text(place + 1).equals("SELECT") ? "SELECT" : text(failed);
        return ARROWS.contains(text(place - 1)) && ARROW_CLAUSES.contains(clause)
            ? clause + " inside an arrow"
            : null;
      }
    }
    return null;
  }

  private @Nullable String ofToken() {
    String word = text(failed);
    String before = text(failed - 1);
    int type = tokens.get(failed).getType();
    if (CLAUSES.contains(word)) {
      return "The " + word + " clause";
    }
    if (OPERATORS.contains(word)) {
      return "The operator " + word;
    }
    if (type == SurrealqlLexer.TYPED_STRING) {
      return switch (word.charAt(0)) {
        case 'D' -> "A datetime literal";
        case 'U' -> "A UUID literal";
        default -> "A string with the prefix " + Character.toLowerCase(word.charAt(0));
      };
    }
    if (type == SurrealqlLexer.DECIMAL
        || (type == SurrealqlLexer.DIGITS_AND_LETTERS && word.endsWith("DEC"))) {
      return "A decimal literal";
    }
    if (DURATION.matcher(word).matches()) {
      return "A duration literal";
    }
    if (tokens.get(Math.max(0, failed - 1)).getType() == SurrealqlLexer.FUNCTION
        && !word.equals("(")) {
      return "The constant " + before.toLowerCase(Locale.ROOT);
    }
    return ofSign(word, before);
  }

  private @Nullable String ofSign(String sign, String before) {
    boolean inKey = before.equals(":") || text(failed - 2).equals(":");
    return switch (sign) {
      case "ON" -> text(failed + 1).equals("DUPLICATE") ? "ON DUPLICATE KEY" : null;
      case "<" ->
          text(failed + 1).equals("FUTURE") ? "A future" : isWord(failed + 1) ? "A cast" : null;
      case "/" -> "A regex literal";
      case "<~" -> "A reference (<~)";
      case "...", "…" -> "The ... part";
      case "~", "!~", "?~", "*~" -> "The fuzzy operator " + sign;
      case "@@" -> "The full-text operator @@";
      case "@" -> text(failed + 2).equals("@") ? "The full-text operator @@" : null;
      case "<|" -> "The vector operator <|";
      case "[" -> before.equals(":") ? "An array as a record key" : null;
      case "{" -> before.equals(":") ? "An object as a record key" : null;
      case "..", "..=" -> inKey ? "A range as a record key" : null;
      case "(" -> inKey ? "A function as a record key" : null;
      case "|" -> text(failed + 1).startsWith("$") ? "A closure that is not an argument" : null;
      default ->
          (before.equals("..") && text(failed - 3).equals(":")) ? "A range as a record key" : null;
    };
  }
}
