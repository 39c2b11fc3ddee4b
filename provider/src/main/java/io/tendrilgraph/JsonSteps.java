package io.tendrilgraph;

import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.language.Transactions;
import io.tendrilgraph.process.language.json.JsonLanguage;
import io.tendrilgraph.process.value.JsonText;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/**
 * Runs HelixDB's JSON steps on an embedded graph.
 *
 * <pre>{@code
 * JsonSteps json = JsonSteps.on(graph.traversal());
 * String response = json.run(request);
 * long friends = json.traversal("[{\"N\":{\"Ids\":[1]}},{\"Out\":\"knows\"}]").count().next();
 * }</pre>
 *
 * <p>Each method takes a whole request or one entry, in either spelling, or a bare list of steps.
 * Parameters given in Java hide those of the same name in the JSON. JSON that is at fault raises an
 * {@link IllegalArgumentException} that names the place. Any number of threads may share one
 * instance.
 */
public final class JsonSteps {
  private final GraphTraversalSource g;

  private JsonSteps(GraphTraversalSource g) {
    this.g = g;
  }

  /** For a traversal source of a {@link TendrilGraph}. */
  public static JsonSteps on(GraphTraversalSource g) {
    Sources.readable(g);
    return new JsonSteps(g);
  }

  /** As {@link #run(String, Map)}, with no further parameters. */
  public String run(String json) {
    return run(json, Map.of());
  }

  /**
   * Runs a request and gives its response, as JSON. The result of a bare list of steps, or of a
   * lone entry with no name, is under {@code "result"}.
   *
   * <p>If this thread has no transaction open, the request is a transaction of its own. Otherwise
   * it joins the open one, which the caller commits, and which a write that fails rolls back.
   */
  public String run(String json, Map<String, ?> parameters) {
    return Transactions.joining(
        g.getGraph(), () -> JsonText.write(JsonLanguage.prepare(g, json, parameters).respond()));
  }

  /** As {@link #traversal(String, Map)}, with no further parameters. */
  public <E> GraphTraversal<E, E> traversal(String json) {
    return traversal(json, Map.of());
  }

  /**
   * The rows of the last entry, as a traversal that can be extended, explained and profiled. Like
   * any other it does nothing until it is iterated, and never commits. Earlier entries run when its
   * first result is asked for.
   */
  public <E> GraphTraversal<E, E> traversal(String json, Map<String, ?> parameters) {
    return JsonLanguage.prepare(g, json, parameters).traversal();
  }
}
