package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.EdgeLabelVerificationStrategy;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Gremlin's own {@code explain()} ends with the tree that the other languages show. */
public class ExplainTest {
  private final TendrilGraph graph = TendrilGraph.open();
  private final GraphTraversalSource g = graph.traversal();

  @Before
  public void load() {
    g.call("tendril.index.create", Map.of("label", "person", "property", "name")).iterate();
    g.addV("person")
        .property("name", "ada")
        .as("a")
        .addV("person")
        .property("name", "bo")
        .addE("knows")
        .from("a")
        .iterate();
    graph.tx().commit();
  }

  @After
  public void close() {
    graph.close();
  }

  private static String lastOf(GraphTraversalSource source) {
    String text =
        source.V()
            .has("person", "name", "ada")
            .union(__.out("knows"), __.in("knows"))
            .explain()
            .toString();
    return text.substring(text.indexOf("Final Traversal"));
  }

  @Test
  public void showsStagesIndexesAndRows() {
    String last = lastOf(g);
    assertTrue(last, last.contains("(equality index on person.name, rows: 1)\n"));
    assertTrue(last, last.contains("\n    #2:\n      in[knows]  (rows: "));
  }

  @Test
  public void doesSoUnderStrategiesThatThePlanCacheDoesNotKnow() {
    assertEquals(
        lastOf(g).lines().skip(1).toList(),
        lastOf(g.withStrategies(EdgeLabelVerificationStrategy.build().create()))
            .lines()
            .skip(1)
            .toList());
  }

  @Test
  public void needsNoTransactionAndLeavesNone() {
    graph.tx().onReadWrite(Transaction.READ_WRITE_BEHAVIOR.MANUAL);
    assertTrue(lastOf(g).contains("rows: "));
    assertFalse(graph.tx().isOpen());
  }

  @Test
  public void aRequestOfJsonStepsShowsEachEntryAndTheBodyOfALoop() {
    String entry =
        "{'Query':{'name':'%s','steps':[{'NWhere':{'Eq':['$label',{'String':'person'}]}}]}}";
    String request =
        "{'request_type':'read','query':{'returns':['a'],'queries':["
            + entry.formatted("a")
            + ",{'ForEach':{'param':'rows','body':["
            + entry.formatted("b")
            + "]}}]}}";
    String text =
        Queries.on(g)
            .explain("json-steps", request.replace('\'', '"'), Map.of("rows", List.of(Map.of())));
    assertTrue(text, text.startsWith("a:\n  start"));
    assertTrue(text, text.contains("\nforEach rows:\n  b:\n    start"));
  }

  @Test
  public void keepsTheCallersWrites() {
    g.addV("person").iterate();
    lastOf(g);
    assertEquals(3, (long) g.V().count().next());
  }
}
