package io.tendrilgraph;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.junit.rules.ExternalResource;

/** TinkerPop's "modern" graph in Tendril, on which native steps are compared with stock ones. */
final class ModernGraphRule extends ExternalResource {
  private final TendrilGraph graph = TendrilGraph.open();
  private final GraphTraversalSource g = graph.traversal();

  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  private final GraphTraversalSource stock = g.withoutStrategies(TendrilNativeStrategy.class);

  @Override
  protected void before() {
    try (TinkerGraph modern = TinkerFactory.createModern()) {
      for (Vertex vertex : modern.traversal().V().order().by(T.id).toList()) {
        Vertex copy = graph.addVertex(T.id, vertex.id(), T.label, vertex.label());
        vertex.properties().forEachRemaining(p -> copy.property(p.key(), p.value()));
      }
      for (Edge edge : modern.traversal().E().order().by(T.id).toList()) {
        Vertex to = graph.vertices(edge.inVertex().id()).next();
        graph
            .vertices(edge.outVertex().id())
            .next()
            .addEdge(edge.label(), to, "weight", edge.value("weight"));
      }
    }
    graph.tx().commit();
    graph.checkpoint();
  }

  @Override
  protected void after() {
    graph.close();
  }

  GraphTraversalSource source() {
    return g;
  }

  GraphTraversalSource stockSource() {
    return stock;
  }

  Traversal.Admin<?, ?> parse(String query) {
    return parse(query, g);
  }

  private static Traversal.Admin<?, ?> parse(String query, GraphTraversalSource source) {
    return ((Traversal<?, ?>)
            GremlinQueryParser.parse("g." + query, new GremlinAntlrToJava(source)))
        .asAdmin();
  }

  /** Each case is a query, the stock steps that must be left of it, and the stock steps' answer. */
  void assertCases(String[][] cases) {
    List<String> wrong = new ArrayList<>();
    for (String[] each : cases) {
      Traversal.Admin<?, ?> query = parse(each[0]);
      String answer = answer(query);
      String stockAnswer = answer(parse(each[0], stock));
      if (!stockSteps(query).equals(each[1])
          || !answer.equals(each[2])
          || !stockAnswer.equals(each[2])) {
        wrong.add(
            "\n"
                + each[0]
                + " left ["
                + stockSteps(query)
                + "] and gave "
                + answer
                + ", stock "
                + stockAnswer);
      }
    }
    assertEquals(List.of(), wrong);
  }

  /** Returns the answer. */
  String assertNativeLikeStock(Function<GraphTraversalSource, Traversal<?, ?>> query) {
    Traversal.Admin<?, ?> own = query.apply(g).asAdmin();
    String answer = own.toList().toString();
    assertEquals(query.apply(stock).toList().toString(), answer);
    assertEquals("", stockSteps(own));
    return answer;
  }

  String stockSteps(Traversal.Admin<?, ?> query) {
    return query.getSteps().stream()
        .filter(step -> !(step instanceof TendrilNativeStep))
        .map(step -> step.getClass().getSimpleName())
        .collect(Collectors.joining(" "));
  }

  private static String answer(Traversal<?, ?> query) {
    try {
      return query.toList().toString();
    } catch (RuntimeException failure) {
      return failure.getClass().getSimpleName();
    }
  }
}
