package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Text and vector indexes, as Gremlin sees them. */
public class SearchServiceTest {
  private final TendrilGraph graph = TendrilGraph.open();
  private final GraphTraversalSource g = graph.traversal();

  @Before
  public void load() {
    add(1, "Red fox, red hen", 1, 0);
    add(2, "a red barn by a long road", 1, 1);
    add(3, "blue sky", 0, 1);
    g.V(1).addE("cites").to(__.V(2)).property(T.id, 7).property("body", "see RED").iterate();
    g.V(1).addE("cites").to(__.V(3)).iterate();
    g.V(3).addE("cites").to(__.V(2)).iterate();
    create("body", "kind", "text").iterate();
    create("vec", "kind", "vector", "metric", "manhattan", "dimension", 2).iterate();
    graph.tx().commit();
  }

  @After
  public void close() {
    graph.close();
  }

  private void add(long id, String body, int x, int y) {
    graph.addVertex(T.id, id, T.label, "doc", "body", body, "vec", List.of(x, y));
  }

  private static Map<String, Object> on(String property, Object... more) {
    Map<String, Object> parameters = new HashMap<>(Map.of("label", "doc", "property", property));
    for (int i = 0; i < more.length; i += 2) {
      parameters.put((String) more[i], more[i + 1]);
    }
    return parameters;
  }

  private GraphTraversal<Object, Object> create(String property, Object... more) {
    return g.call("tendril.index.create", on(property, more));
  }

  private GraphTraversal<Object, Object> text(Object... more) {
    return g.call("tendril.search.text", on("body", more));
  }

  private GraphTraversal<Object, Object> vector(Object... more) {
    return g.call("tendril.search.vector", on("vec", more));
  }

  @Test
  public void aSearchStartsATraversal() {
    assertEquals(List.of(1L, 2L), text("query", "RED").id().toList());
    assertEquals(List.of(2L, 3L), text("query", "red", "k", 1).out().id().toList());
    assertEquals(List.of(3L, 2L), vector("query", new float[] {0, 2}, "k", 2).id().toList());
    assertEquals(
        Map.of("element", g.V(3).next(), "distance", 1.0),
        vector("query", List.of(0, 2), "scores", true).next());
  }

  @Test
  public void aScoreIsBm25() {
    double idf = Math.log(1 + (3 - 1 + 0.5) / (1 + 0.5));
    double weight = 1 / (1 + 1.2 * (0.25 + 0.75 * 2 / (13 / 3.0)));
    assertEquals(
        idf * weight, text("query", "sky", "scores", true).<Double>select("score").next(), 1e-6);
  }

  @Test
  public void aSearchRanksTheStreamAndKeepsItsPaths() {
    assertEquals(
        List.of(1L, 3L),
        g.V()
            .as("from")
            .out()
            .call("tendril.search.vector", on("vec", "query", List.of(1, 0), "k", 1))
            .select("from")
            .id()
            .toList());
    assertEquals(
        List.of(2L, 2L),
        g.V()
            .out()
            .call("tendril.search.text", on("body", "query", "red", "scores", true))
            .select("element")
            .id()
            .toList());
  }

  @Test
  public void edgesAreSearchedToo() {
    create("body", "kind", "text", "label", "cites", "element", "edge").iterate();
    assertEquals(
        List.of(7L), text("query", "red", "label", "cites", "element", "edge").id().toList());
  }

  @Test
  public void aListedIndexCanBeCreatedFromItsDescription() {
    Object made = create("other", "kind", "vector", "tenantProperty", "org", "dimension", 3).next();
    assertEquals(
        on(
            "other",
            "kind",
            "vector",
            "element",
            "vertex",
            "unique",
            false,
            "tenantProperty",
            "org",
            "dimension",
            3,
            "metric",
            "cosine"),
        made);
    assertEquals(made, g.call("tendril.index.drop", (Map<?, ?>) made).next());
    assertEquals(made, g.call("tendril.index.create", (Map<?, ?>) made).next());
  }

  @Test
  public void badCallsSayWhatIsWrong() {
    assertRefused("needs the parameter 'query'", text());
    assertRefused("has no parameter 'limit'", text("query", "a", "limit", 1));
    assertRefused("must be a whole number from 1 up, not 0", text("query", "a", "k", 0));
    assertRefused("must be a string", text("query", 1));
    assertRefused("has no tenants", text("query", "a", "tenant", "t"));
    assertRefused(
        "no text index on vertex label 'doc', property 'vec'",
        text("query", "a", "property", "vec"));
    assertRefused("has the dimension 3 instead of 2", vector("query", List.of(1, 2, 3)));
    assertRefused("must be a list of one or more numbers", vector("query", "a"));
    assertRefused("holds NaN", vector("query", List.of(1, Double.NaN)));
    assertRefused(
        "ranks vertices or edges",
        g.V().id().call("tendril.search.text", on("body", "query", "a")));
    assertRefused(
        "Only an equality index can be unique", create("a", "kind", "range", "unique", true));
    assertRefused("can have tenants", create("a", "tenantProperty", "org"));
    assertRefused("Only a vector index", create("a", "kind", "text", "dimension", 2));
    assertRefused("first drop", create("vec", "kind", "vector"));
  }

  private static void assertRefused(String words, GraphTraversal<?, ?> call) {
    String message = assertThrows(IllegalArgumentException.class, call::toList).getMessage();
    assertTrue(message, message.contains(words));
  }
}
