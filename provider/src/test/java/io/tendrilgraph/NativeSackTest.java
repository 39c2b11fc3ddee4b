package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.cache.PlanCache;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.junit.Rule;
import org.junit.Test;

/** Sacks, {@code withBulk(false)} and {@code withPath()} on native steps. */
public class NativeSackTest {
  /** A query, the stock steps that must be left of it, and its results. */
  private static final String[][] CASES = {
    {"withSack(1).V(1).out('created').sack()", "", "[1]"},
    {"V(1).sack()", "", "[null]"},
    {"V().sack(assign).by('age').sack()", "", "[29, 27, 32, 35]"},
    {
      "withSack(0).V(1).repeat(outE().sack(sum).by('weight').inV().simplePath()).times(2).sack()",
      "",
      "[2.0, 1.4]"
    },
    {
      "withSack(0).V(1).repeat(out().sack(sum).by(constant(2))).until(sack().is(gt(3))).id()",
      "",
      "[5, 3]"
    },
    {
      "withSack(2147483600).V().sack(sum).by('age').sack(sum).by('age').sack()",
      "",
      "[2147483658, 2147483654, 2147483664, 2147483670]"
    },
    {"withSack(0).V(1).filter(sack(sum).by('age')).sack()", "", "[0]"},
    {"withSack(0).V(1).coalesce(sack(sum).by('age')).sack()", "", "[0]"},
    {"withSack(0).V(1).optional(sack(sum).by('age')).sack()", "", "[29]"},
    {"withSack(7).V(1).sack(sum).by('age').count().sack()", "", "[7]"},
    {"withSack(0).V(1).as('a').sack(sum).by('age').out('created').select('a').sack()", "", "[29]"},
    {"withSack(0).V(1).sack(sum).by('age').out('created').path()", "", "[path[v[1], v[3]]]"},
    {"V(1).sack(assign).out('created').sack().values('name')", "", "[marko]"},
    // Equal traversers stay apart if they have sacks, and come together if those are null.
    {"withSack(0).V().out().barrier().id()", "", "[2, 4, 3, 5, 3, 3]"},
    {"withSack(null).V().out().barrier().id()", "", "[2, 4, 3, 3, 3, 5]"},
    {"withSack(1,sum).V().out().barrier().sack()", "", "[1, 1, 3, 3, 3, 1]"},
    {"withSack(1,sum).V().out().barrier().dedup().sack()", "", "[1, 1, 3, 1]"},
    {
      "withSack(1.0d,sum).V(1).local(outE('knows').barrier(normSack).inV()).in('knows').barrier().sack()",
      "",
      "[1.0, 1.0]"
    },
    {
      "withBulk(false).withSack(1.0d,sum).V(1).local(outE('knows').barrier(normSack).inV()).in('knows').barrier().sack()",
      "",
      "[1.0]"
    },
    {"withBulk(false).V().out().barrier().count()", "", "[4]"},
    {"withSack(0).V(1).out().sample(3).count()", "SampleGlobalStep", "[3]"},
    {"withPath().V(1).out().count()", "", "[3]"},
  };

  @Rule public final ModernGraphRule modern = new ModernGraphRule();

  @Test
  public void givesTheStockAnswers() {
    modern.assertCases(CASES);
  }

  @Test
  public void eachStartAndEachReductionGetsASackFromTheSupplier() {
    modern.assertNativeLikeStock(
        g ->
            g.withSack((Supplier<Integer>) new AtomicInteger()::incrementAndGet)
                .V(1, 4)
                .out()
                .union(__.sack(), __.sack()));
    modern.assertNativeLikeStock(
        g ->
            g.withSack((Supplier<Integer>) new AtomicInteger()::incrementAndGet)
                .V(1, 4)
                .out()
                .sack()
                .fold()
                .union(__.identity(), __.sack(), __.sack()));
  }

  @Test
  public void theSplitOperatorIsCalledAsOftenAsByStockSteps() {
    UnaryOperator<Integer> next = n -> n + 1;
    modern.assertNativeLikeStock(g -> g.withSack(0, next).V().out().has("age").outE().inV().sack());
    modern.assertNativeLikeStock(
        g ->
            g.withSack(0, next)
                .V()
                .union(__.out(), __.identity())
                .optional(__.in())
                .local(__.both())
                .sack());
    modern.assertNativeLikeStock(
        g ->
            g.withSack(0, next)
                .V()
                .repeat(__.both())
                .until(__.sack().is(P.gt(2)))
                .project("s")
                .by(__.sack()));
  }

  @Test
  public void aSplitOperatorGivesEachRowItsOwnList() {
    Supplier<List<Object>> empty = ArrayList::new;
    UnaryOperator<List<Object>> copy = ArrayList::new;
    assertEquals(
        "[[josh, ripple], [josh, lop]]",
        modern.assertNativeLikeStock(
            g ->
                g.withSack(empty, copy)
                    .V(1)
                    .repeat(__.out().sack(Operator.addAll).by(__.values("name").fold()))
                    .times(2)
                    .sack()));
  }

  @Test
  public void sacksPassBetweenNativeAndStockSteps() {
    Traversal.Admin<?, ?> query =
        modern
            .source()
            .withSack(1)
            .V(1)
            .sack(Operator.sum)
            .by("age")
            .out("knows")
            .filter(each -> each.<Integer>sack() == 30)
            .sack(Operator.sum)
            .by("age")
            .out()
            .in()
            .sack()
            .dedup()
            .asAdmin();
    assertEquals(List.of(62), query.toList());
    assertTrue(query.getStartStep() instanceof TendrilNativeStep);
    assertTrue(query.getEndStep() instanceof TendrilNativeStep);
    assertFalse(modern.stockSteps(query).isEmpty());
  }

  @Test
  public void theLastTraversersKeepTheirSacksAndRequestedPaths() {
    assertEquals(
        30,
        (int)
            modern
                .parse("withSack(1).V(1).sack(sum).by('age').out().id()")
                .nextTraverser()
                .<Integer>sack());
    assertEquals(
        "path[v[1], v[3], 3]",
        modern.parse("withPath().V(1).out('created').id()").nextTraverser().path().toString());
  }

  @Test
  public void aCachedPlanReadsEachQuerysOwnSack() {
    String steps = ".V().out().barrier().sack(mult).by(constant(2)).dedup().sack()";
    for (int run = 0; run < 3; run++) {
      modern.parse("withSack(1)" + steps).toList();
      modern.parse("withSack(1,sum)" + steps).toList();
    }
    long before = PlanCache.reuses();
    assertEquals("[10, 10, 10, 10]", modern.parse("withSack(5)" + steps).toList().toString());
    assertEquals("[10, 10, 250, 10]", modern.parse("withSack(5,mult)" + steps).toList().toString());
    assertEquals(2, PlanCache.reuses() - before);
  }

  @Test
  public void aLaterSackReplacesAnEarlierOneInItsOwnSourceOnly() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      GraphTraversalSource first = graph.traversal().withSack(1);
      GraphTraversalSource second = first.withSack(2);
      assertEquals(List.of(2), second.inject(0).sack().toList());
      assertEquals(List.of(1), first.inject(0).sack().toList());
      assertEquals(first.getStrategies().toList(), second.getStrategies().toList());
    }
  }

  @Test
  public void anOperatorFailsAsOnStockSteps() {
    assertThrows(
        ClassCastException.class,
        () -> modern.parse("withSack(0).V().sack(sum).by('name').sack()").toList());
    assertThrows(
        ArithmeticException.class,
        () ->
            modern.parse("withSack(9223372036854775807L).V().sack(sum).by('age').sack()").toList());
  }
}
