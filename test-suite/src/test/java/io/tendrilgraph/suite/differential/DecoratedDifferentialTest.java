package io.tendrilgraph.suite.differential;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.step.Explanation;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.jsr223.JavaTranslator;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.ProductiveByStrategy;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Test;

/** Under the strategies that rewrite a query, it stays native and keeps the stock steps' answer. */
public class DecoratedDifferentialTest {
  private static final long SEED = Long.getLong("tendril.seed", 20_261_221L);
  private static final int GRAPHS = Integer.getInteger("tendril.graphs", 2);
  private static final int TRAVERSALS = 40;

  private static final List<TraversalStrategy<?>> STRATEGIES =
      List.of(
          ProductiveByStrategy.instance(),
          ProductiveByStrategy.build().productiveKeys("n").create(),
          PartitionStrategy.build().partitionKey("name").readPartitions("ann", "bo", "cy").create(),
          SubgraphStrategy.build().vertices(__.has("n", P.neq(1))).create(),
          SubgraphStrategy.build()
              .vertices(__.or(__.hasLabel("person"), __.outE("knows")))
              .edges(__.<Edge>hasNot("n").or().has("n", P.lt(3)))
              .create(),
          SubgraphStrategy.build().vertexProperties(__.not(__.hasValue("bo"))).create());

  /** A query, and the access path that it must still take. */
  private static final String[][] INDEXED = {
    {"g.V().has('person','name','cy').out().path().by('n')", "equality index on person.name"},
    {
      "g.V().has('name','cy').project('n','d').by('n').by(__.out().values('name'))",
      "equality index on *.name"
    },
    {"g.V().has('whole',P.gt(2)).valueMap('name')", "index on *."},
    {"g.V().hasId(1L,2L).order().by('name').by('n').values('n')", "by ids"},
    {"g.E().has('n',2).inV().groupCount().by('name')", "equality index on *.n"},
  };

  private final List<String> faults = new ArrayList<>();

  @Test
  public void answersAndPlansHold() {
    System.out.println("DecoratedDifferentialTest seed " + SEED);
    Random random = new Random(SEED);
    for (int i = 0; i < GRAPHS; i++) {
      try (TendrilGraph graph = load(new RandomGraph(random))) {
        GraphTraversalSource g = graph.traversal();
        for (TraversalStrategy<?> strategy : STRATEGIES) {
          for (int j = 0; j < TRAVERSALS; j++) {
            compare(g, strategy, RandomTraversal.next(random));
          }
          for (String[] each : INDEXED) {
            checkIndexed(g.withStrategies(strategy), each[0], each[1]);
          }
        }
        checkIndexed(
            g.withStrategies(ProductiveByStrategy.instance()),
            "g.V().order().by('whole').limit(4)",
            "in order");
      }
    }
    faults.sort(Comparator.comparing(String::length));
    assertEquals(
        faults.size() + " faults", "", faults.stream().limit(12).collect(Collectors.joining("\n")));
  }

  private static TendrilGraph load(RandomGraph history) {
    TendrilGraph graph = TendrilGraph.open();
    GraphTraversalSource g = graph.traversal();
    history.changes().forEach(change -> change.accept(g));
    graph.createIndex("name", Vertex.class);
    graph.createIndex("n", Edge.class);
    g.call("tendril.index.create", Map.of("property", "whole", "kind", "range")).iterate();
    graph.tx().commit();
    graph.checkpoint();
    return graph;
  }

  private void compare(
      GraphTraversalSource g, TraversalStrategy<?> strategy, RandomTraversal query) {
    Traversal.Admin<?, ?> plain = query.on(g);
    Traversal.Admin<?, ?> decorated = query.on(g.withStrategies(strategy));
    Answer actual = Answer.of(decorated);
    Answer stock = Answer.of(query.on(withoutNativeSteps(g.withStrategies(strategy))));
    g.tx().rollback();
    if (!(query.groupsAlike()
        ? stock.equals(actual)
        : stock.inAnyOrder().equals(actual.inAnyOrder()))) {
      faults.add(query.text() + " under " + strategy + " gave " + actual + ", not " + stock);
    } else if (!actual.failed()
        && !Answer.of(plain).failed()
        && isNative(plain)
        && !isNative(decorated)) {
      faults.add(query.text() + " under " + strategy + " is not native: " + decorated);
    }
    g.tx().rollback();
  }

  private void checkIndexed(GraphTraversalSource g, String query, String access) {
    Traversal.Admin<?, ?> traversal = parse(g, query);
    assertEquals(query, Answer.of(parse(withoutNativeSteps(g), query)), Answer.of(traversal));
    String explanation = Explanation.of(parse(g, query));
    if (!isNative(traversal) || !explanation.contains(access)) {
      faults.add(query + " ran as " + explanation);
    }
  }

  private static Traversal.Admin<?, ?> parse(GraphTraversalSource g, String query) {
    return JavaTranslator.of(g).translate(BytecodeReader.read(query));
  }

  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  private static GraphTraversalSource withoutNativeSteps(GraphTraversalSource g) {
    return g.withoutStrategies(TendrilNativeStrategy.class);
  }

  private static boolean isNative(Traversal.Admin<?, ?> traversal) {
    return traversal.getSteps().stream().allMatch(TendrilNativeStep.class::isInstance);
  }
}
