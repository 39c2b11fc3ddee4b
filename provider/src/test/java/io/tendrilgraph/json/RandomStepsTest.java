package io.tendrilgraph.json;

import static io.tendrilgraph.json.CaseFiles.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.JsonSteps;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.Cases;
import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.optimizer.rule.MergeBeforeExpanding;
import io.tendrilgraph.process.step.TendrilNativeStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Test;

/** Random nested steps give the same rows, in the same order, as {@link NaiveSteps} does. */
public class RandomStepsTest {
  private static final long SEED = Long.getLong("tendril.seed", 20_260_101L);
  private static final int GRAPHS = Integer.getInteger("tendril.rounds", 12);
  private static final int QUERIES = 150;

  private static final RandomSteps.Spelt DEDUP = RandomSteps.bare("Dedup", "dedup");
  private static final RandomSteps.Spelt COUNT = RandomSteps.bare("Count", "count");

  private final Random random = new Random(SEED);
  private int merged;
  private int answered;

  @Test
  public void agreesWithTheNaiveRules() {
    System.out.println("RandomStepsTest: tendril.seed=" + SEED);
    try (TendrilGraph graph = TendrilGraph.open()) {
      for (int round = 0; round < GRAPHS; round++) {
        fill(graph);
        for (int i = 0; i < QUERIES; i++) {
          try {
            check(graph, random.nextBoolean());
          } catch (NaiveSteps.TooLong tooLong) {
            // The counts below show that enough others ran.
          }
        }
        graph.tx().rollback();
      }
    }
    assertTrue("With rows: " + answered, answered > GRAPHS * QUERIES / 2);
    assertTrue("Merged: " + merged, merged > GRAPHS * QUERIES / 20);
  }

  private void fill(Graph graph) {
    List<Vertex> vertices = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      vertices.add(
          random.nextInt(5) == 0
              ? graph.addVertex()
              : graph.addVertex("n", (long) random.nextInt(5)));
    }
    for (int i = 0; i < 16; i++) {
      vertices
          .get(random.nextInt(7))
          .addEdge(random.nextBoolean() ? "x" : "y", vertices.get(random.nextInt(7)));
    }
  }

  private void check(Graph graph, boolean asTree) {
    List<RandomSteps.Spelt> steps = new ArrayList<>();
    steps.add(RandomSteps.step("Limit", 3, "limit", "'count':{'literal':3}"));
    steps.add(RandomSteps.step("Store", "'v'", "store", "'name':'v'"));
    steps.addAll(new RandomSteps(random).steps(5, 3));
    if (random.nextBoolean()) {
      steps.add(DEDUP);
    }
    List<NaiveSteps.Row> rows =
        new NaiveSteps(asTree)
            .run(Cases.parse(json(RandomSteps.list(steps))), NaiveSteps.start(graph.vertices()));
    answered += rows.isEmpty() ? 0 : 1;
    Object expected = end(steps, rows, asTree);
    String query =
        json(
            asTree
                ? "{'query':{'root':"
                    + RandomSteps.tree(steps, "{'nodes':{'reference':'all'}}")
                    + "}}"
                : "[{'N':'All'}," + RandomSteps.list(steps).substring(1));
    GraphTraversal<Object, Object> traversal = JsonSteps.on(graph.traversal()).traversal(query);
    merged += merges(traversal.asAdmin()) ? 1 : 0;
    assertEquals("Seed " + SEED + ": " + query + "\n" + traversal, expected, traversal.toList());
  }

  /**
   * Later rules may turn a merge into something else, so this compares with a plan that has none.
   */
  private static boolean merges(Traversal.Admin<?, ?> traversal) {
    Traversal.Admin<?, ?> plain = traversal.clone();
    ((TendrilNativeStep<?, ?>) plain.getStartStep())
        .optimizeWith(Optimizer.STANDARD.without(MergeBeforeExpanding.class));
    return !plain.toString().equals(traversal.toString());
  }

  /** Adds a random ending to the steps, and gives what it makes of the rows. */
  private List<?> end(List<RandomSteps.Spelt> steps, List<NaiveSteps.Row> rows, boolean asTree) {
    switch (random.nextInt(asTree ? 5 : 7)) {
      case 0, 1 -> {
        steps.add(COUNT);
        return List.of((long) rows.size());
      }
      case 2 -> {
        steps.add(RandomSteps.bare("Exists", "exists"));
        return List.of(!rows.isEmpty());
      }
      case 3 -> {
        String item = "'source':'$id','alias':'b'";
        steps.add(
            RandomSteps.step(
                "ProjectBindings",
                "{'distinct':true,'projections':[{'kind':'Property','target':{'Binding':'b'},"
                    + item
                    + "}]}",
                "project_bindings",
                "'distinct':true,'projections':[{'property':{'target':{'binding':'b'},"
                    + item
                    + "}}]"));
        return rows.stream()
            .map(row -> row.bindings().get("b"))
            .map(bound -> bound == null ? Map.of() : Map.of("b", bound.id()))
            .distinct()
            .toList();
      }
      case 4 -> {
        return rows.stream().map(NaiveSteps.Row::at).toList();
      }
      case 5 -> {
        steps.add(RandomSteps.bare("Path", "path"));
        return rows.stream().map(NaiveSteps.Row::path).toList();
      }
      default -> {
        steps.add(0, new RandomSteps.Spelt("{'WithSack':{'I64':0}}", ""));
        Collections.addAll(steps, RandomSteps.bare("SackGet", "sack_get"), DEDUP);
        return rows.stream().map(NaiveSteps.Row::sack).distinct().toList();
      }
    }
  }
}
