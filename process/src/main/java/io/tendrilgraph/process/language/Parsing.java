package io.tendrilgraph.process.language;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Nesting;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Runs an ANTLR grammar as every language needs it: the first error ends the parse and names its
 * place, nesting is bounded, and a time-out interrupts it.
 *
 * @param rule calls the rule for a whole query, which must end with {@code EOF}
 */
public record Parsing<P extends Parser, R extends ParserRuleContext>(
    Function<CharStream, Lexer> lexer,
    Function<TokenStream, P> parser,
    Function<P, R> rule,
    boolean ignoresCase) {
  private static final int MOST_EXPECTED_SHOWN = 6;

  /** ANTLR remembers its decisions for good, and odd queries keep adding to them. */
  private static final int MOST_REMEMBERED_STATES = 100_000;

  /** How many rules deep a tree may be, for each level of nesting that is allowed. */
  private static final int RULES_PER_LEVEL = 8;

  public Parsing(
      Function<CharStream, Lexer> lexer, Function<TokenStream, P> parser, Function<P, R> rule) {
    this(lexer, parser, rule, false);
  }

  /** For a grammar whose keywords are written in capitals and match in any case. */
  public Parsing<P, R> ignoringCase() {
    return new Parsing<>(lexer, parser, rule, true);
  }

  public R parse(String text, Nesting nesting) {
    CommonTokenStream tokens = tokens(text.startsWith("\uFEFF") ? text.substring(1) : text);
    checkBrackets(tokens.getTokens(), nesting);
    P running = parser.apply(tokens);
    running.removeErrorListeners();
    running.setErrorHandler(new BailErrorStrategy());
    try {
      R tree = parse(running);
      checkDepth(tree, (long) nesting.limit() * RULES_PER_LEVEL, nesting);
      return tree;
    } catch (ParseCancellationException failure) {
      throw syntaxError((RecognitionException) Objects.requireNonNull(failure.getCause()), running);
    } catch (StackOverflowError overflow) {
      throw nesting.exceededBy("The query");
    } finally {
      forgetIfLarge(running);
    }
  }

  /** The quick mode is right whenever it succeeds, and only the full one is sure of a failure. */
  private R parse(P running) {
    try {
      running.getInterpreter().setPredictionMode(PredictionMode.SLL);
      return rule.apply(running);
    } catch (ParseCancellationException perhapsAnError) {
      running.reset();
      running.getInterpreter().setPredictionMode(PredictionMode.LL);
      return rule.apply(running);
    }
  }

  private CommonTokenStream tokens(String text) {
    Lexer running = lexer.apply(new LexerInput(text, ignoresCase));
    running.removeErrorListeners();
    running.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> source,
              @Nullable Object symbol,
              int line,
              int column,
              String message,
              RecognitionException failure) {
            int start = ((LexerNoViableAltException) failure).getStartIndex();
            String unread =
                running.getInputStream().getText(Interval.of(start, running.getCharIndex()));
            throw new Position(line, column + 1).syntaxError("cannot read " + Excerpt.of(unread));
          }
        });
    CommonTokenStream tokens =
        new CommonTokenStream(running) {
          @Override
          public void consume() {
            Interruption.poll();
            super.consume();
          }
        };
    tokens.fill();
    return tokens;
  }

  /** Done first, since ANTLR's look-ahead is slow on deep text long before it overflows. */
  private static void checkBrackets(List<Token> tokens, Nesting nesting) {
    int depth = 0;
    for (Token token : tokens) {
      String text = token.getStartIndex() == token.getStopIndex() ? token.getText() : "none";
      if ("([{".contains(text) && ++depth > nesting.limit()) {
        throw nesting.exceededBy("At " + Position.of(token) + ", the query");
      }
      depth -= depth > 0 && ")]}".contains(text) ? 1 : 0;
    }
  }

  private static void checkDepth(ParserRuleContext tree, long left, Nesting nesting) {
    if (left == 0) {
      throw nesting.exceededBy("At " + Position.of(tree) + ", the query");
    }
    for (int i = 0; i < tree.getChildCount(); i++) {
      if (tree.getChild(i) instanceof ParserRuleContext child) {
        checkDepth(child, left - 1, nesting);
      }
    }
  }

  private static QueryException syntaxError(RecognitionException failure, Parser running) {
    Token found = failure.getOffendingToken();
    String cause =
        found.getType() == Token.EOF
            ? "the query ends too soon"
            : "did not expect " + Excerpt.of(found.getText());
    // A failed look-ahead knows only what could have stood where it began.
    IntervalSet expected =
        failure instanceof NoViableAltException far && far.getStartToken() != found
            ? null
            : failure.getExpectedTokens();
    if (expected != null && !expected.isNil() && expected.size() <= MOST_EXPECTED_SHOWN) {
      cause +=
          expected.toList().stream()
              .map(
                  type ->
                      type == Token.EOF ? "the end" : running.getVocabulary().getDisplayName(type))
              .collect(Collectors.joining(" or ", "; expected ", ""));
    }
    return Position.of(found).syntaxError(cause);
  }

  private static void forgetIfLarge(Parser running) {
    int states = 0;
    for (DFA decision : running.getInterpreter().decisionToDFA) {
      states += decision.states.size();
    }
    if (states > MOST_REMEMBERED_STATES) {
      running.getInterpreter().clearDFA();
    }
  }
}
