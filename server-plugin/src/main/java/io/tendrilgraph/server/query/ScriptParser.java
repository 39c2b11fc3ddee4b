package io.tendrilgraph.server.query;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.server.config.Safeguards;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.apache.commons.lang3.StringUtils;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinLexer;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParser;

/** Parses the Gremlin language with TinkerPop's grammar, checking the tokens before it recurses. */
final class ScriptParser {
  private static final int CACHED_CHARACTERS = 64 * 1024;
  private static final int LONGEST_COMPLAINT = 200;

  /** The tree of a script up to this length is small enough to need no {@link ParseBudget}. */
  private static final int SHORT_SCRIPT = 4096;

  /** Reading a number takes time in the square of its length, and cannot be interrupted. */
  private static final int LONGEST_NUMBER = 100_000;

  private static final Set<String> KEYWORDS =
      IntStream.rangeClosed(1, GremlinLexer.VOCABULARY.getMaxTokenType())
          .mapToObj(GremlinLexer.VOCABULARY::getDisplayName)
          .collect(Collectors.toUnmodifiableSet());

  private final Safeguards safeguards;
  private final String syntaxAdvice;
  private final ParseBudget budget;
  private final Cache<String, Script> recent =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(CACHED_CHARACTERS)
          .<String, Script>weigher((text, script) -> text.length())
          .build();

  /** {@code syntaxAdvice} ends the message of a syntax error. */
  ScriptParser(Safeguards safeguards, String syntaxAdvice, ParseBudget budget) {
    this.budget = budget;
    this.syntaxAdvice = syntaxAdvice;
    this.safeguards = safeguards;
  }

  /** A script would read a parameter called {@code from} or {@code id} as the constant. */
  static void requireVariableName(String name) {
    if (KEYWORDS.contains("'" + name + "'")) {
      throw Fault.refused("'" + name + "' is a word of Gremlin, so it cannot name a parameter.");
    }
  }

  Script parse(String text) {
    Script script = recent.getIfPresent(text);
    if (script == null) {
      if (text.length() > SHORT_SCRIPT) {
        budget.reserve(countTokens(text));
      }
      CommonTokenStream tokens = new InterruptibleTokens(lexer(text));
      tokens.fill();
      boolean writes = check(tokens.getTokens());
      script = new Script(tree(tokens, text.length() > SHORT_SCRIPT).query(), writes);
      recent.put(text, script);
    }
    return script;
  }

  private GremlinLexer lexer(String text) {
    GremlinLexer lexer =
        new GremlinLexer(CharStreams.fromString(text)) {
          @Override
          public Token nextToken() {
            Interruption.poll();
            return super.nextToken();
          }
        };
    lexer.removeErrorListeners();
    lexer.addErrorListener(new FailAtFirstError());
    return lexer;
  }

  /** Keeps none of them. */
  private int countTokens(String text) {
    GremlinLexer lexer = lexer(text);
    int count = 0;
    while (lexer.nextToken().getType() != Token.EOF) {
      budget.check(++count);
    }
    return count;
  }

  /** Returns whether a step may write. */
  private boolean check(List<Token> tokens) {
    boolean writes = false;
    int depth = 0;
    String previous = "";
    for (Token token : tokens) {
      String text = token.getText();
      if (text.equals("(")) {
        StepGuard.check(previous, safeguards);
        writes |= Query.WRITING_STEPS.contains(previous);
      }
      if (text.length() > LONGEST_NUMBER && isNumber(token)) {
        throw Fault.refused(
            "The number at line %d is longer than %d characters."
                .formatted(token.getLine(), LONGEST_NUMBER));
      }
      depth +=
          switch (text) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
          };
      if (depth > safeguards.maxNesting) {
        throw Fault.nestedTooDeep(safeguards.maxNesting);
      }
      previous = text;
    }
    return writes;
  }

  private static boolean isNumber(Token token) {
    return token.getType() == GremlinLexer.IntegerLiteral
        || token.getType() == GremlinLexer.FloatingPointLiteral;
  }

  /** The quick prediction mode rejects a few good scripts, so the exact one has the last word. */
  private GremlinParser.QueryListContext tree(CommonTokenStream tokens, boolean isLong) {
    try {
      return tree(tokens, isLong, PredictionMode.SLL);
    } catch (Fault quickModeFailed) {
      tokens.seek(0);
      return tree(tokens, isLong, PredictionMode.LL);
    }
  }

  private GremlinParser.QueryListContext tree(
      CommonTokenStream tokens, boolean isLong, PredictionMode mode) {
    GremlinParser parser = new GremlinParser(tokens);
    parser.setInterpreter(PredictionCache.OF_HEAP.simulatorFor(parser));
    parser.getInterpreter().setPredictionMode(mode);
    parser.removeErrorListeners();
    parser.addErrorListener(new FailAtFirstError());
    parser.addParseListener(new RegexRewriter());
    if (isLong) {
      parser.addParseListener(new ChainRewriter());
    }
    return parser.queryList();
  }

  /** Lets the time limit stop a parse. */
  private static final class InterruptibleTokens extends CommonTokenStream {
    InterruptibleTokens(GremlinLexer lexer) {
      super(lexer);
    }

    @Override
    public void consume() {
      Interruption.poll();
      super.consume();
    }
  }

  private final class FailAtFirstError extends BaseErrorListener {
    @Override
    public void syntaxError(
        Recognizer<?, ?> recognizer,
        Object symbol,
        int line,
        int column,
        String complaint,
        RecognitionException cause) {
      throw new Fault(
          Fault.Kind.SYNTAX,
          "The script is not valid Gremlin at line %d, column %d: %s.%s"
              .formatted(
                  line,
                  column + 1,
                  StringUtils.abbreviateMiddle(complaint, " ... ", LONGEST_COMPLAINT),
                  syntaxAdvice));
    }
  }
}
