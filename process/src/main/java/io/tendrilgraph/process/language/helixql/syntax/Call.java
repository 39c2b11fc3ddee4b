package io.tendrilgraph.process.language.helixql.syntax;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.CallContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.ExprContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.WordContext;
import io.tendrilgraph.process.value.Excerpt;
import java.util.List;

/**
 * A word with its types and arguments. Each accessor refuses a form other than the one it reads.
 */
record Call(CallContext rule) {
  String name() {
    return rule.getStart().getText();
  }

  Position at() {
    return Position.of(rule);
  }

  boolean isBare() {
    return rule.getChildCount() == 1;
  }

  /** Checks that the word has no types and no arguments, and returns its position. */
  Position alone() {
    untyped().arguments(0, 0);
    return at();
  }

  List<String> types() {
    return rule.word().stream().map(WordContext::getText).distinct().toList();
  }

  String type() {
    if (rule.word().size() != 1) {
      throw at().syntaxError(name() + " needs one type, as in " + name() + "<User>");
    }
    return rule.word(0).getText();
  }

  Call untyped() {
    if (!rule.word().isEmpty()) {
      throw at().syntaxError(name() + " takes no type");
    }
    return this;
  }

  ExprContext argument() {
    return arguments(1, 1).get(0);
  }

  List<ExprContext> arguments(int fewest, int most) {
    int count = rule.expr().size();
    if (count < fewest || count > most) {
      String wanted =
          fewest == most
              ? String.valueOf(most)
              : count < fewest ? "at least " + fewest : "at most " + most;
      throw at().syntaxError(
              name()
                  + " takes "
                  + wanted
                  + (wanted.endsWith("1") ? " argument" : " arguments")
                  + ", not "
                  + count);
    }
    return rule.expr();
  }

  QueryException unknown(String what, List<String> known) {
    return QueryException.invalid(
        at().syntaxError(Excerpt.of(name()) + " is not a " + what).getMessage()
            + Spelling.hint(name(), known));
  }
}
