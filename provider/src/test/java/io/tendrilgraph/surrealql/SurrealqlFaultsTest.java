package io.tendrilgraph.surrealql;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.Cases;
import io.tendrilgraph.language.Mutations;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.junit.After;
import org.junit.Test;

/** Queries that are out of scope, damaged, too large or endless. */
public class SurrealqlFaultsTest {
  private final TendrilGraph graph = open();
  private final Queries queries = Queries.on(graph.traversal());

  private static TendrilGraph open() {
    TendrilGraph graph = TendrilGraph.open();
    graph.configuration().setProperty(MemoryBudget.SETTING, 8 << 20);
    return graph;
  }

  @After
  public void close() {
    graph.close();
  }

  private String fault(String query) {
    return assertThrows(query, QueryException.class, () -> queries.run("surrealql", query))
        .getMessage();
  }

  @Test
  public void whatIsOutOfScopeIsRefusedByName() {
    List<String> unnamed = new ArrayList<>();
    Cases.read(getClass(), "refused")
        .properties()
        .forEach(
            refused -> {
              String said = fault(refused.getKey());
              if (!said.contains("not supported") || !said.contains(refused.getValue().asText())) {
                unnamed.add(refused.getKey() + ": " + said);
              }
            });
    assertEquals(List.of(), unnamed);
  }

  @Test
  public void damagedQueriesGiveNoInternalError() {
    List<Cases.Case> cases = new ArrayList<>(SurrealqlCasesTest.cases());
    cases.removeIf(each -> each.toString().contains("the limit, along"));
    Mutations.check(graph, cases, Integer.getInteger("tendril.mutations", 30));
  }

  @Test
  public void whatGrowsIsChargedToTheBudget() {
    queries.run(
        "surrealql",
        "CREATE |t:1..9| SET l = [t:1, t:2, t:3]; LET $t = SELECT * FROM t; RELATE $t->e->$t");
    for (String query :
        List.of(
            "LET $s = 'ab';" + "LET $s = $s + $s;".repeat(40),
            "LET $a = [1];" + "LET $a = [$a, $a];".repeat(40),
            "[1]" + ".map(|$x| [$x, $x])".repeat(40),
            "'ab'" + ".replace('a', 'aaaaaaaa')".repeat(20),
            "{k: [1]}.{256}.{k: k.concat(k)}",
            "LET $a = [1];"
                + "LET $a = $a.concat($a);".repeat(13)
                + "["
                + "$a.reverse(),".repeat(99)
                + "].len()",
            "SELECT *, $this AS k%d FROM ("
                    .repeat(30)
                    .formatted(IntStream.range(0, 30).boxed().toArray())
                + "{a: 1}"
                + ")".repeat(30),
            "FOR $a IN [1] {" + "FOR $a IN [[$a, $a]] {".repeat(30) + "}".repeat(31),
            "t:1.{30}->e->t",
            "t:1.{8}->e->t",
            "t:1.{30}.l",
            "t:1.{..30+path}->e->t",
            "t:1.{..30+path}.l",
            "t:1.{..30}.{id, k: ->e->t.@}",
            "t:1" + ".l".repeat(30),
            "t:1" + "->e->t".repeat(12) + ".len()",
            "CREATE t SET a = [1]" + ", a = [a, a]".repeat(40))) {
      String said = fault(query);
      assertTrue(query + ": " + said, said.contains(MemoryBudget.SETTING));
    }
  }

  @Test
  public void deepQueriesAreRefusedAndLongOnesRun() {
    for (String query :
        List.of(
            "[".repeat(5000),
            "!".repeat(50_000) + "1",
            "1" + "+1".repeat(50_000),
            "{}" + ".{1}".repeat(50_000))) {
      assertTrue(fault(query).contains("deep"));
    }
    assertEquals(
        5000L,
        queries.run("surrealql", "CREATE t;".repeat(5000) + "count(SELECT VALUE id FROM t)"));
  }

  @Test
  public void nestingDoesNotMultiplyTheWork() {
    queries.run("surrealql", "CREATE t:1");
    for (String around :
        List.of(
            "->(e WHERE %s)->t",
            "->e->t[WHERE %s].n",
            "@.{2..+path}->e->(t WHERE %s)",
            "@.{2..+collect}->e->(t WHERE %s)",
            "@.{..+shortest=t:1}->e->(t WHERE %s)",
            "@.{..}->e->(t WHERE %s)",
            "@.{3}->e->(t WHERE %s)")) {
      String path = "true";
      for (int depth = 0; depth < 40; depth++) {
        path = around.formatted(path);
      }
      String query = "SELECT VALUE " + path + " FROM ONLY t:1";
      assertEquals(List.of(), queries.run("surrealql", query));
      assertTrue(queries.explain("surrealql", query, Map.of()).length() < 100_000);
    }
  }

  @Test
  public void anInterruptEndsAQueryAndUndoesIt() {
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    try {
      var unused = clock.schedule(Thread.currentThread()::interrupt, 300, TimeUnit.MILLISECONDS);
      assertThrows(
          TraversalInterruptedException.class,
          () ->
              queries.run(
                  "surrealql",
                  "CREATE t:1; FOR $i IN 0..2000000000 { FOR $j IN 0..2000000000 { } }"));
    } finally {
      clock.shutdownNow();
    }
    assertEquals(false, queries.run("surrealql", "t:1.exists()"));
  }
}
