package io.tendrilgraph.suite.differential;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.TransactionTooLargeException;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.jsr223.JavaTranslator;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.LambdaSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.TraversalSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Random traversals that write give the same results and errors, and leave the same graph, with and
 * without the native steps: when they are read to the end, and when only one result is taken. Each
 * is rolled back. {@code -Dtendril.seed} and {@code -Dtendril.graphs} choose other and more graphs.
 */
public class WriteDifferentialTest {
  private static final long SEED = Long.getLong("tendril.seed", 20261220);
  private static final int GRAPHS = Integer.getInteger("tendril.graphs", 6);
  private static final int TRAVERSALS_PER_GRAPH = 200;

  /** Generated ids are above this, and differ from run to run. */
  private static final long FIRST_NEW_ID = 200;

  @Rule public final TemporaryFolder folders = new TemporaryFolder();

  private final List<String> mismatches = new ArrayList<>();
  private long lastVertex;
  private long lastEdge;
  private int asked;
  private int wholeNative;
  private int changed;

  private record Outcome(List<String> results, List<String> graph) {}

  private static final Outcome TOO_LARGE = new Outcome(List.of("too large"), List.of());

  @Test
  public void nativeAndStockWritesAgree() throws IOException {
    System.out.println("WriteDifferentialTest seed " + SEED);
    Random random = new Random(SEED);
    for (int i = 0; i < GRAPHS; i++) {
      try (TendrilGraph graph = open(new RandomGraph(random), i)) {
        List<String> before = contents(graph);
        for (int j = 0; j < TRAVERSALS_PER_GRAPH; j++) {
          compare(
              graph,
              RandomWrites.next(random),
              random.nextInt(4) == 0 ? 1 : Integer.MAX_VALUE,
              before);
        }
      }
    }
    mismatches.sort(Comparator.comparing(mismatch -> mismatch.indexOf('\n')));
    assertEquals(
        mismatches.size() + " differ with seed " + SEED,
        List.of(),
        mismatches.stream().limit(6).toList());
    assertTrue(wholeNative + " of " + asked + " ran wholly natively", wholeNative > asked * 0.3);
    assertTrue(changed + " of " + asked + " changed the graph", changed > asked * 0.5);
  }

  /** The graphs take turns at having indexes, and at being in a segment. */
  private TendrilGraph open(RandomGraph history, int number) throws IOException {
    Configuration configuration = new BaseConfiguration();
    configuration.setProperty("gremlin.tendril.directory", folders.newFolder().getPath());
    configuration.setProperty("gremlin.tendril.sync", false);
    configuration.setProperty("gremlin.tendril.idleMillis", 0);
    // Ends the queries that feed on their own writes.
    configuration.setProperty("gremlin.tendril.maxTransactionBytes", 100_000);
    TendrilGraph graph = TendrilGraph.open(configuration);
    GraphTraversalSource g = graph.traversal();
    for (String key : number % 3 == 0 ? List.<String>of() : List.of("n", "name", "whole")) {
      g.call("tendril.index.create", Map.of("label", "person", "property", key)).iterate();
    }
    history.changes().forEach(change -> change.accept(g));
    graph.tx().commit();
    if (number % 2 == 0) {
      graph.checkpoint();
    }
    do {
      noteLastIds(graph);
    } while (Math.min(lastVertex, lastEdge) < FIRST_NEW_ID);
    return graph;
  }

  private void noteLastIds(TendrilGraph graph) {
    Vertex probe = graph.addVertex();
    lastVertex = (Long) probe.id();
    lastEdge = (Long) probe.addEdge("probe", probe).id();
    graph.tx().rollback();
  }

  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  private void compare(TendrilGraph graph, String query, int taken, List<String> before) {
    Outcome stock =
        run(
            graph,
            build(query, graph.traversal().withoutStrategies(TendrilNativeStrategy.class)),
            taken);
    if (stock.equals(TOO_LARGE)) {
      return;
    }
    // The third run of a shape has a cached plan.
    for (int round = 0; round < 3; round++) {
      Traversal.Admin<?, ?> traversal = build(query, graph.traversal());
      if (round == 1) {
        traversal.applyStrategies();
        wholeNative +=
            traversal.getSteps().stream().allMatch(TendrilNativeStep.class::isInstance) ? 1 : 0;
        continue;
      }
      Outcome actual = run(graph, traversal, taken);
      if (!stock.equals(actual)) {
        mismatches.add(
            query
                + "\n  taking "
                + taken
                + " in round "
                + round
                + " of "
                + traversal
                + "\n  stock:  "
                + brief(stock, actual)
                + "\n  native: "
                + brief(actual, stock)
                + "\n");
        break;
      }
    }
    asked++;
    changed += stock.graph().equals(before) ? 0 : 1;
  }

  private static String brief(Outcome outcome, Outcome other) {
    return outcome.results().size()
        + " "
        + outcome.results().stream().limit(12).toList()
        + " leaving "
        + outcome.graph().stream()
            .filter(element -> !other.graph().contains(element))
            .limit(3)
            .toList();
  }

  private static Traversal.Admin<?, ?> build(String query, GraphTraversalSource g) {
    Traversal.Admin<?, ?> traversal = JavaTranslator.of(g).translate(BytecodeReader.read(query));
    for (TraversalSideEffectStep<?> step :
        TraversalHelper.getStepsOfAssignableClassRecursively(
            TraversalSideEffectStep.class, traversal)) {
      if (step.getLocalChildren().get(0).toString().contains("lambda")
          && step.getLocalChildren().get(0).getSteps().size() == 1
          && !(step.getLocalChildren().get(0).getStartStep() instanceof TraversalParent)) {
        Traversal.Admin<?, ?> owner = step.getTraversal();
        int index = 0;
        for (Step<?, ?> earlier = step.getPreviousStep();
            !(earlier instanceof EmptyStep);
            earlier = earlier.getPreviousStep()) {
          index++;
        }
        owner.removeStep(index);
        owner.addStep(
            index, new LambdaSideEffectStep<Vertex>(owner, traverser -> meddle(traverser.get())));
      }
    }
    return traversal;
  }

  /** Changes what the steps on either side read. */
  private static void meddle(Vertex vertex) {
    IteratorUtils.list(vertex.vertices(Direction.BOTH)).forEach(other -> other.property("n", 0));
    vertex.addEdge("likes", vertex);
  }

  private Outcome run(TendrilGraph graph, Traversal<?, ?> traversal, int taken) {
    noteLastIds(graph);
    List<String> results = new ArrayList<>();
    try {
      while (results.size() < taken && traversal.hasNext()) {
        results.add(show(traversal.next()));
      }
    } catch (TransactionTooLargeException runaway) {
      graph.tx().rollback();
      return TOO_LARGE;
    } catch (RuntimeException failure) {
      results = List.of(failure.getClass().getName());
    }
    Outcome outcome = new Outcome(results, contents(graph));
    graph.tx().rollback();
    return outcome;
  }

  private List<String> contents(TendrilGraph graph) {
    List<String> elements = new ArrayList<>();
    graph
        .vertices()
        .forEachRemaining(
            vertex -> elements.add(show(vertex) + vertex.label() + properties(vertex)));
    graph
        .edges()
        .forEachRemaining(
            edge ->
                elements.add(
                    show(edge)
                        + edge.label()
                        + show(edge.outVertex())
                        + show(edge.inVertex())
                        + properties(edge)));
    // An element that is given its id can get any place in a scan.
    Collections.sort(elements);
    return elements;
  }

  private String properties(Element element) {
    List<String> all = new ArrayList<>();
    element
        .properties()
        .forEachRemaining(
            property ->
                all.add(
                    property.key()
                        + "="
                        + show(property.value())
                        + (property instanceof Element own ? properties(own) : "")));
    return all.isEmpty() ? "" : all.toString();
  }

  private String show(Object result) {
    if (result instanceof Vertex || result instanceof Edge) {
      long id = (Long) ((Element) result).id();
      long last = result instanceof Vertex ? lastVertex : lastEdge;
      return (result instanceof Vertex ? "v" : "e") + (id < FIRST_NEW_ID ? id : "+" + (id - last));
    }
    if (result instanceof Path path) {
      return show(path.objects()) + path.labels();
    }
    if (result instanceof List<?> list) {
      return list.stream().map(this::show).toList().toString();
    }
    return result instanceof Long ? result + "L" : String.valueOf(result);
  }
}
