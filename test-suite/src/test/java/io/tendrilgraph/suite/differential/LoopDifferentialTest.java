package io.tendrilgraph.suite.differential;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.apache.tinkerpop.gremlin.jsr223.JavaTranslator;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.junit.Test;

/** Loops that are native, stock or partly each give the answers of stock steps alone. */
public class LoopDifferentialTest {
  private static final long SEED = Long.getLong("tendril.seed", 20261221);
  private static final int GRAPHS = Integer.getInteger("tendril.graphs", 6);
  private static final int QUERIES_PER_GRAPH = 100;

  @Test
  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  public void loopsAgreeWithStockSteps() {
    System.out.println("LoopDifferentialTest seed " + SEED);
    Random random = new Random(SEED);
    List<String> wrong = new ArrayList<>();
    int wholeNative = 0;
    for (int i = 0; i < GRAPHS; i++) {
      try (TendrilGraph graph = TendrilGraph.open()) {
        GraphTraversalSource g = graph.traversal();
        GraphTraversalSource stock = g.withoutStrategies(TendrilNativeStrategy.class);
        new RandomGraph(random).changes().forEach(change -> change.accept(g));
        for (int j = 0; j < QUERIES_PER_GRAPH; j++) {
          RandomSacks sacks = new RandomSacks(random, j % 3 == 0);
          String loops = new RandomLoops(random).query();
          String text =
              "g."
                  + sacks.settings()
                  + (sacks.isInUse()
                      ? "V()." + sacks.part() + loops + ".barrier().sack()"
                      : "V()" + loops);
          Traversal.Admin<?, ?> query = parse(text, g);
          // Nested stock loops keep their counters in a weak map, so a garbage collection in
          // mid-query can change which traversers merge.
          if (!agree(query, parse(text, stock)) && !agree(parse(text, g), parse(text, stock))) {
            wrong.add("\n" + text);
          }
          wholeNative +=
              query.getSteps().stream().allMatch(TendrilNativeStep.class::isInstance) ? 1 : 0;
        }
      }
    }
    wrong.sort(Comparator.comparing(String::length));
    assertEquals(wrong.size() + " differ", List.of(), wrong.stream().limit(8).toList());
    assertTrue(wholeNative + " ran wholly natively", wholeNative > GRAPHS * QUERIES_PER_GRAPH / 3);
  }

  private static boolean agree(Traversal<?, ?> first, Traversal<?, ?> second) {
    return Answer.of(first).inAnyOrder().equals(Answer.of(second).inAnyOrder());
  }

  private static Traversal.Admin<?, ?> parse(String text, GraphTraversalSource g) {
    return JavaTranslator.of(g).translate(BytecodeReader.read(text));
  }
}
