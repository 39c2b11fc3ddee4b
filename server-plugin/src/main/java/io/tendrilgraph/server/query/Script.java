package io.tendrilgraph.server.query;

import io.tendrilgraph.process.error.Interruption;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParser;
import org.apache.tinkerpop.gremlin.language.grammar.VariableResolver;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** The syntax trees of a script's statements. They are only read, so threads can share them. */
record Script(List<GremlinParser.QueryContext> statements, boolean hasWritingStep) {
  /** As in {@code .out()}. */
  private static final int LEAST_TOKENS_IN_A_CALL = 4;

  /** What the last statement asks of the transaction. The request's {@link Scope} does that. */
  Query.Ending ending() {
    GremlinParser.TransactionPartContext last =
        statements.get(statements.size() - 1).transactionPart();
    if (last != null && last.K_COMMIT() != null) {
      return Query.Ending.COMMIT;
    }
    return last != null && last.K_ROLLBACK() != null ? Query.Ending.ROLLBACK : Query.Ending.NONE;
  }

  private List<GremlinParser.QueryContext> body() {
    return ending() == Query.Ending.NONE
        ? statements
        : statements.subList(0, statements.size() - 1);
  }

  Query.Effect effect() {
    if (body().stream().allMatch(statement -> statement.emptyQuery() != null)) {
      return Query.Effect.NONE;
    }
    return hasWritingStep ? Query.Effect.MAY_WRITE : Query.Effect.READS;
  }

  /** Runs each statement before the ending in turn, and gives the results of the last. */
  Iterator<?> run(GraphTraversalSource g, Map<String, Object> variables) {
    List<GremlinParser.QueryContext> body = body();
    if (body.isEmpty()) {
      return Collections.emptyIterator();
    }
    int last = body.size() - 1;
    for (GremlinParser.QueryContext statement : body.subList(0, last)) {
      Interruption.poll();
      if (visit(statement, g, variables) instanceof Traversal<?, ?> traversal
          && statement.traversalTerminalMethod() == null) {
        traversal.iterate();
      }
    }
    return QueryCompiler.results(visit(body.get(last), g, variables));
  }

  private static Object visit(
      GremlinParser.QueryContext statement, GraphTraversalSource g, Map<String, Object> variables) {
    return builder(statement, g, variables).visitQuery(statement);
  }

  static GremlinAntlrToJava builder(
      GremlinParser.QueryContext statement, GraphTraversalSource g, Map<String, Object> variables) {
    int mostCalls = statement.getSourceInterval().length() / LEAST_TOKENS_IN_A_CALL;
    return new GremlinAntlrToJava(
        InterruptibleStrategies.sourceFor(g, mostCalls),
        new VariableResolver.DirectVariableResolver(variables));
  }
}
