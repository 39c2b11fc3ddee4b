package io.tendrilgraph.server.query;

import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.language.Answer;
import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.service.Languages;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** Runs text in Gremlin or any other language, for {@code /v1/run} and the command line alike. */
public final class TextQueries {
  public static final String GREMLIN = "gremlin";

  /** A query, or with {@code explain} the wish for its plan. */
  public record Request(String language, String text, Map<String, ?> parameters, boolean explain) {}

  private final Safeguards safeguards;
  private final ScriptParser parser;

  public TextQueries(Safeguards safeguards) {
    this.safeguards = safeguards;
    parser = new ScriptParser(safeguards, "", ParseBudget.OF_HEAP);
  }

  public static List<String> languages() {
    return Stream.concat(Stream.of(GREMLIN), Languages.names().stream()).toList();
  }

  public static void requireLanguage(String name) {
    if (!languages().contains(name)) {
      throw new QueryException(
          ErrorCode.LANGUAGE_NOT_FOUND,
          "There is no language \"" + name + "\"." + Spelling.hint(name, languages()));
    }
  }

  /** Runs in the calling thread's transaction, which the caller commits. */
  public Answer answer(GraphTraversalSource g, Request request) {
    ParsedQuery query = parse(request, Nesting.of(g.getGraph()));
    return request.explain()
        ? new Answer(query.explain(g, request.parameters()), null)
        : query.run(g, request.parameters());
  }

  private ParsedQuery parse(Request request, Nesting nesting) {
    if (!request.language().equals(GREMLIN)) {
      return Languages.named(request.language()).parse(request.text(), nesting);
    }
    request.parameters().keySet().forEach(ScriptParser::requireVariableName);
    return new GremlinStatements(parser.parse(request.text()), safeguards.maxResultSize);
  }
}
