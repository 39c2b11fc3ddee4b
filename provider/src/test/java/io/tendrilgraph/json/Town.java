package io.tendrilgraph.json;

import static io.tendrilgraph.json.CaseFiles.json;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.JsonSteps;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.Cases;
import io.tendrilgraph.process.error.QueryException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.junit.rules.ExternalResource;

/** A new graph with the town of the case files in it, and JSON in single quotes. */
final class Town extends ExternalResource {
  TendrilGraph graph;
  GraphTraversalSource g;
  JsonSteps steps;

  @Override
  protected void before() {
    graph = TendrilGraph.open();
    g = graph.traversal();
    steps = JsonSteps.on(g);
    CaseFiles.load(graph, "town");
  }

  @Override
  protected void after() {
    graph.close();
  }

  /** A request whose entries are named {@code a}, {@code b} and so on, and are all returned. */
  static String request(String type, String... entries) {
    return IntStream.range(0, entries.length)
        .mapToObj(i -> "{'Query':{'name':'" + (char) ('a' + i) + "','steps':" + entries[i] + "}}")
        .collect(
            Collectors.joining(",", "{'request_type':'" + type + "','query':{'queries':[", "]}}"));
  }

  String run(String quoted) {
    return run(quoted, Map.of());
  }

  String run(String quoted, Map<String, ?> parameters) {
    return steps.run(json(quoted), parameters).replace('"', '\'');
  }

  /** What a list of steps gives, without the wrappers around it. */
  String result(String quoted) {
    return Cases.parse(steps.run(json(quoted)))
        .get("result")
        .elements()
        .next()
        .toString()
        .replace('"', '\'');
  }

  <E> GraphTraversal<E, E> traversal(String quoted) {
    return steps.traversal(json(quoted));
  }

  /** The code and the message of a refusal. */
  String refusal(String quoted) {
    QueryException fault = assertThrows(quoted, QueryException.class, () -> run(quoted));
    return fault.code().text() + " " + String.valueOf(fault.getMessage()).replace('"', '\'');
  }
}
