package io.tendrilgraph.server.query;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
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
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;

/** Parses the Gremlin language with TinkerPop's grammar, checking the tokens before it recurses. */
final class ScriptParser {
  private static final int CACHED_CHARACTERS = 64 * 1024;
  private static final int LONGEST_COMPLAINT = 200;
  private static final Set<String> KEYWORDS =
      IntStream.rangeClosed(1, GremlinLexer.VOCABULARY.getMaxTokenType())
          .mapToObj(GremlinLexer.VOCABULARY::getDisplayName)
          .collect(Collectors.toUnmodifiableSet());

  /** A syntax tree, which is only ever read and so can be shared between threads. */
  record Script(GremlinParser.QueryListContext tree, Query.Effect effect) {}

  private final Safeguards safeguards;
  private final String syntaxAdvice;
  private final Cache<String, Script> recent =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(CACHED_CHARACTERS)
          .<String, Script>weigher((text, script) -> text.length())
          .build();

  /** {@code syntaxAdvice} ends the message of a syntax error. */
  ScriptParser(Safeguards safeguards, String syntaxAdvice) {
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
      GremlinLexer lexer = new GremlinLexer(CharStreams.fromString(text));
      lexer.removeErrorListeners();
      lexer.addErrorListener(new FailAtFirstError());
      CommonTokenStream tokens = new InterruptibleTokens(lexer);
      tokens.fill();
      Query.Effect effect = check(tokens.getTokens());
      script = new Script(tree(tokens), effect);
      recent.put(text, script);
    }
    return script;
  }

  private Query.Effect check(List<Token> tokens) {
    Query.Effect effect = Query.Effect.READS;
    int depth = 0;
    String previous = "";
    for (Token token : tokens) {
      String text = token.getText();
      if (text.equals("(")) {
        StepGuard.check(previous, safeguards);
        if (Query.WRITING_STEPS.contains(previous)) {
          effect = Query.Effect.MAY_WRITE;
        }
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
    return effect;
  }

  /** The quick prediction mode rejects a few good scripts, so the exact one has the last word. */
  private GremlinParser.QueryListContext tree(CommonTokenStream tokens) {
    try {
      return tree(tokens, PredictionMode.SLL);
    } catch (Fault quickModeFailed) {
      tokens.seek(0);
      return tree(tokens, PredictionMode.LL);
    }
  }

  private GremlinParser.QueryListContext tree(CommonTokenStream tokens, PredictionMode mode) {
    GremlinParser parser = new GremlinParser(tokens);
    parser.getInterpreter().setPredictionMode(mode);
    parser.removeErrorListeners();
    parser.addErrorListener(new FailAtFirstError());
    return parser.queryList();
  }

  /** Lets the time limit stop a parse. */
  private static final class InterruptibleTokens extends CommonTokenStream {
    InterruptibleTokens(GremlinLexer lexer) {
      super(lexer);
    }

    @Override
    public void consume() {
      if (Thread.interrupted()) {
        throw new TraversalInterruptedException();
      }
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
