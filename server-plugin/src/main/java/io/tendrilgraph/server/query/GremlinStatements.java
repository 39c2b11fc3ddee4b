package io.tendrilgraph.server.query;

import io.tendrilgraph.process.language.Answer;
import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.step.Explanation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParser;
import org.apache.tinkerpop.gremlin.language.grammar.TraversalRootVisitor;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;
import org.jspecify.annotations.Nullable;

/** Gremlin traversals that run in turn as one transaction, and give the results of the last. */
final class GremlinStatements implements ParsedQuery {
  private final Script script;
  private final int maxResultSize;

  GremlinStatements(Script script, int maxResultSize) {
    this.script = script;
    script.statements().forEach(GremlinStatements::traversalOf);
    this.maxResultSize = maxResultSize;
  }

  /** The part of a statement before any {@code next()}, {@code toList()} or the like. */
  private static GremlinParser.RootTraversalContext traversalOf(
      GremlinParser.QueryContext statement) {
    GremlinParser.QueryContext inner = statement;
    while (inner.query() != null) {
      inner = inner.query();
    }
    if (inner.rootTraversal() == null) {
      throw Fault.refused(
          "The statement at line "
              + statement.getStart().getLine()
              + " is not a traversal."
              + (inner.transactionPart() == null
                  ? ""
                  : " Leave g.tx() out: the whole query is one transaction, committed for you."));
    }
    return inner.rootTraversal();
  }

  @Override
  public Answer run(GraphTraversalSource g, Map<String, ?> parameters) {
    try {
      return runInTurn(g, parameters);
    } catch (NoSuchElementException e) {
      if (e.getMessage() != null) {
        throw e;
      }
      throw Fault.refused("next() was called on a traversal that has no results.");
    }
  }

  private Answer runInTurn(GraphTraversalSource g, Map<String, ?> parameters) {
    Iterator<?> results = script.run(g, new HashMap<>(parameters));
    try {
      PlainResults plain = new PlainResults(maxResultSize);
      List<@Nullable Object> all = new ArrayList<>();
      results.forEachRemaining(result -> all.add(plain.of(result)));
      return new Answer(all, null);
    } finally {
      CloseableIterator.closeIterator(results);
    }
  }

  @Override
  public String explain(GraphTraversalSource g, Map<String, ?> parameters) {
    try {
      return script.statements().stream()
          .map(
              statement ->
                  Explanation.of(
                      new TraversalRootVisitor<>(
                              Script.builder(statement, g, new HashMap<>(parameters)))
                          .visitRootTraversal(traversalOf(statement))
                          .asAdmin()))
          .collect(Collectors.joining("\n\n"));
    } finally {
      // An argument such as g.addV().next() runs while its traversal is built.
      g.tx().rollback();
    }
  }
}
