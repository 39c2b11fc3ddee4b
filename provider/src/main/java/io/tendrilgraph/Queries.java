package io.tendrilgraph;

import io.tendrilgraph.process.language.Answer;
import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.language.Transactions;
import io.tendrilgraph.process.language.c8ql.NamedGraphs;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.service.Languages;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.jspecify.annotations.Nullable;

/**
 * Runs the languages beside Gremlin on an embedded graph: {@code c8ql}, {@code surrealql}, {@code
 * typeql}, {@code helixql} and {@code json-steps}.
 *
 * <pre>{@code
 * Queries queries = Queries.on(graph.traversal());
 * Object names = queries.run("c8ql", "FOR v IN OUTBOUND @start knows RETURN v.name", Map.of("start", "person/1"));
 * }</pre>
 *
 * <p>A query that is at fault raises an {@link IllegalArgumentException} that names the cause and
 * the place. Any number of threads may share one instance.
 */
public final class Queries {
  private final GraphTraversalSource g;

  private Queries(GraphTraversalSource g) {
    this.g = g;
  }

  /** For a traversal source of a {@link TendrilGraph}. */
  public static Queries on(GraphTraversalSource g) {
    Sources.readable(g);
    return new Queries(g);
  }

  /** As {@link #run(String, String, Map)}, with no parameters. */
  public @Nullable Object run(String language, String query) {
    return run(language, query, Map.of());
  }

  /**
   * Runs a query and gives its result: null, a boolean, a number, a string, or a list or a
   * string-keyed map of those.
   *
   * <p>If this thread has no transaction open, the query is a transaction of its own. Otherwise it
   * joins the open one, which the caller commits, and which a write that fails rolls back.
   */
  public @Nullable Object run(String language, String query, Map<String, ?> parameters) {
    return run(language, query, parameters, warning -> {});
  }

  /** As {@link #run(String, String, Map)}, and passes on each of the query's warnings. */
  public @Nullable Object run(
      String language, String query, Map<String, ?> parameters, Consumer<String> warnings) {
    Answer answer =
        Transactions.joining(
            g.getGraph(), () -> Languages.named(language).run(g, query, parameters));
    if (answer.warnings() != null) {
      answer.warnings().forEach(warnings);
    }
    return answer.result();
  }

  /**
   * Stores a named graph, which C8QL's {@code GRAPH "name"} follows the edges of, in place of any
   * of that name. It is kept with the data, and takes part in transactions as a query does.
   */
  public void defineGraph(String name, Collection<String> edgeLabels) {
    Transactions.joining(g.getGraph(), () -> NamedGraphs.define(g, name, edgeLabels));
  }

  /** The plan that a query would run as. It is for people to read, and its form may change. */
  public String explain(String language, String query, Map<String, ?> parameters) {
    ParsedQuery parsed = Languages.named(language).parse(query, Nesting.of(g.getGraph()));
    return Transactions.joining(g.getGraph(), () -> parsed.explain(g, parameters));
  }
}
