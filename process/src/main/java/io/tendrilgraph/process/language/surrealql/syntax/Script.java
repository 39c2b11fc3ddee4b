package io.tendrilgraph.process.language.surrealql.syntax;

import io.tendrilgraph.process.language.Parsing;
import io.tendrilgraph.process.language.surrealql.grammar.SurrealqlLexer;
import io.tendrilgraph.process.language.surrealql.grammar.SurrealqlParser;
import io.tendrilgraph.process.value.Nesting;
import java.util.List;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/**
 * The statements of a request.
 *
 * @param deletes whether any of them, at any depth, is a DELETE
 */
public record Script(List<Statement> statements, boolean deletes) {
  private static final Parsing<SurrealqlParser, SurrealqlParser.RequestContext> PARSING =
      new Parsing<>(SurrealqlLexer::new, SurrealqlParser::new, Script::request).ignoringCase();

  public static Script parse(String text, Nesting nesting) {
    StatementReader reader = new StatementReader();
    try {
      List<Statement> statements = reader.all(PARSING.parse(text, nesting).statements());
      return new Script(statements, reader.sawDelete());
    } catch (StackOverflowError overflow) {
      throw nesting.exceededBy("The query");
    }
  }

  private static SurrealqlParser.RequestContext request(SurrealqlParser parser) {
    try {
      return parser.request();
    } catch (ParseCancellationException failure) {
      if (parser.getInterpreter().getPredictionMode() == PredictionMode.LL
          && failure.getCause() instanceof RecognitionException cause) {
        UnsupportedSyntax.explain(parser.getTokenStream(), cause.getOffendingToken());
      }
      throw failure;
    }
  }
}
