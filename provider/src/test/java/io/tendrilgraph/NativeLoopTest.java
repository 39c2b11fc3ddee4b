package io.tendrilgraph;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.process.step.TendrilNativeStep;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.junit.Rule;
import org.junit.Test;

/** The forms of loops and of {@code optional} whose answers rest on stock traversers' counters. */
public class NativeLoopTest {
  /** A query, the stock steps that must be left of it, and its results. */
  private static final String[][] CASES = {
    {"V(1,4).optional(out().count())", "", "[0, 3, 2]"},
    {"V(1).repeat(local(out().limit(2).fold()).flatMap(V(5))).until(hasId(5)).id()", "", "[5]"},
    {"V(1).repeat(out().repeat(out()).until(not(out())).dedup()).times(1).id()", "", "[5, 3]"},
    {
      "V(1).repeat(repeat(out().simplePath()).times(1).limit(2)).emit().times(2).id()",
      "",
      "[2, 4, 5, 3]"
    },
    {"V(1).repeat(out()).emit().loops().dedup()", "", "[0]"},
    {"V(1).repeat(out()).until(out().count().loops().is(0)).id()", "", "[2, 4, 3]"},
    {
      "V().repeat(out().simplePath()).times(1).barrier().optional(in().limit(1)).count()", "", "[6]"
    },
    {"V(1).optional(out().limit(2)).repeat(out()).emit().id()", "", "[5, 3]"},
    // Only the steps from the loop to the last that could tell stay stock.
    {
      "V(1).repeat(out()).emit().optional(in().limit(1)).out().count()",
      "RepeatStep OptionalStep",
      "[13]"
    },
    {"V(1).repeat('a',out()).emit().loops('a').V(1).count()", "RepeatStep LoopsStep", "[5]"},
    {"V(1).repeat(out()).emit().loops('b')", "RepeatStep LoopsStep", "IllegalArgumentException"},
  };

  @Rule public final ModernGraphRule modern = new ModernGraphRule();

  @Test
  public void givesTheStockAnswers() {
    modern.assertCases(CASES);
  }

  @Test
  public void nativeStepsInAStockLoopPassItsCountersOn() {
    String inner =
        "repeat('a',union(in(),identity()).timeLimit(60000).out()).until(loops('a').is(2))";
    for (String loop : List.of(inner, "repeat(" + inner + ").times(2)")) {
      Traversal.Admin<?, ?> query = modern.parse("V(4)." + loop + ".count()");
      assertEquals(
          modern
              .parse("withoutStrategies(TendrilNativeStrategy).V(4)." + loop + ".count()")
              .toList(),
          query.toList());
      RepeatStep<?> stock =
          TraversalHelper.getFirstStepOfAssignableClass(RepeatStep.class, query).orElseThrow();
      assertEquals(
          1,
          TraversalHelper.getStepsOfAssignableClassRecursively(
                  TendrilNativeStep.class, stock.getRepeatTraversal())
              .size());
    }
  }
}
