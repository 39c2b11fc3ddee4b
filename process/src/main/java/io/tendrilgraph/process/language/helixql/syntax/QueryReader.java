package io.tendrilgraph.process.language.helixql.syntax;

import io.tendrilgraph.process.language.Parsing;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlLexer;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.DefinitionContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.ParameterContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.RequestContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.StatementContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.TypeContext;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Nesting;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the text of a query. */
public final class QueryReader {
  private static final Parsing<HelixqlParser, RequestContext> PARSING =
      new Parsing<>(HelixqlLexer::new, HelixqlParser::new, HelixqlParser::request);

  private static final Set<String> DEFINITIONS = Set.of("N", "E", "V");

  private final ChainReader chains = new ChainReader();

  private QueryReader() {}

  public static Query read(String text, Nesting nesting) {
    RequestContext request = PARSING.parse(text, nesting);
    for (DefinitionContext definition : request.definition()) {
      if (!DEFINITIONS.contains(definition.getStart().getText())) {
        throw Position.of(definition).syntaxError("a definition begins with N::, E:: or V::");
      }
    }
    try {
      return new QueryReader().query(request);
    } catch (StackOverflowError overflow) {
      throw nesting.exceededBy("The query");
    }
  }

  private Query query(RequestContext request) {
    List<Query.Statement> statements = request.statement().stream().map(this::statement).toList();
    List<Chain> items = request.expr().stream().map(chains::read).toList();
    return new Query(
        parameters(request),
        chains.writes() > 0 || statements.stream().anyMatch(Query.Statement::drops)
            ? statements
            : continued(statements, items),
        items);
  }

  private static List<Parameter> parameters(RequestContext request) {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    for (ParameterContext written : request.parameter()) {
      TypeContext type = written.type();
      int depth = 0;
      for (; type.type() != null; type = type.type()) {
        depth++;
      }
      String name = written.NAME().getText();
      Parameter parameter =
          new Parameter(
              name,
              written.optional != null,
              Parameter.Type.named(type.getText(), Position.of(type)),
              depth,
              Position.of(written));
      if (parameters.put(name, parameter) != null) {
        throw parameter.at().invalid("The parameter " + Excerpt.of(name) + " is declared twice");
      }
    }
    return List.copyOf(parameters.values());
  }

  private Query.Statement statement(StatementContext statement) {
    int writes = chains.writes();
    Chain chain = chains.read(statement.expr());
    if (statement.NAME() == null && statement.DROP() == null && chains.writes() == writes) {
      throw chain.at().syntaxError("expected name <- …, AddN, AddE, DROP or RETURN");
    }
    return new Query.Statement(
        statement.NAME() == null ? null : statement.NAME().getText(),
        statement.DROP() != null,
        chain,
        /* isContinued= */ false);
  }

  /**
   * In a query that writes nothing, a binding whose only use starts a later chain can be inlined
   * there.
   */
  private List<Query.Statement> continued(List<Query.Statement> statements, List<Chain> items) {
    Set<@Nullable String> laterStarts = new HashSet<>();
    items.forEach(item -> laterStarts.add(item.firstName()));
    Deque<Query.Statement> marked = new ArrayDeque<>();
    for (int i = statements.size() - 1; i >= 0; i--) {
      Query.Statement statement = statements.get(i);
      boolean isContinued =
          laterStarts.remove(statement.name()) && chains.uses(statement.name()) == 1;
      marked.addFirst(
          new Query.Statement(statement.name(), statement.drops(), statement.chain(), isContinued));
      laterStarts.add(statement.chain().firstName());
    }
    return List.copyOf(marked);
  }
}
