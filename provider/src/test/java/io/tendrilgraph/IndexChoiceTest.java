package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.process.step.Explanation;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.junit.After;
import org.junit.Test;

/** Which access path a scan takes, and that it gives the stock steps' answer in every layout. */
public class IndexChoiceTest {
  /** A query and its access path. */
  private static final String[][] CASES = {
    {"V().has('name','p7')", "equality index on *.name"},
    {"V().has('name',within('p7','t1','none'))", "equality index on *.name"},
    {"V().has('name',eq('p7').or(eq('p9')).or(eq('p2')))", "equality index on *.name"},
    {"V().has('nick','n3')", "key scan on nick"},
    {"V().has('nick')", "key scan on nick"},
    {"V().has('text',containing('99')).has('at',gt(1.5d))", "key scan on text"},
    {"V().has('at',lt(9.5d)).has('nick')", "key scan on nick"},
    {"V().order().by('nick').limit(3)", "key scan on nick"},
    {"V().hasNot('nick')", "full scan"},
    {"E().has('since',3)", "equality index on *.since"},
    {"E().has('weight')", "key scan on weight"},
    {"V().has('age',gt(95))", "range index on person.age and label scan"},
    {"V().order().by('age',desc).limit(4)", "range index on person.age in order and label scan"},
    {"V().has('serial',between(20,30))", "range index on *.serial"},
    {"V().hasLabel('post').order().by('serial').limit(3)", "range index on post.serial in order"},
    {"V().has('post','code','c8')", "equality index on post.code"},
    {"V().has('code',within('c8','c9'))", "equality index on *.code"},
    {"V().has('person','city','x').has('name','p8')", "equality index on person.name"},
    {"V().has('person','name','p8').has('city','x')", "equality index on person.name"},
    {"V().has('person','city','x').has('age',gt(97))", "range index on person.age"},
    {"V().has('person','age',gt(1)).has('serial',lt(40))", "range index on person.serial or age"},
    {"V().has('person','city','x').has('nick')", "label scan"},
    {"V().has('row',3).has('seat',within(1,2))", "equality index on *.row+seat"},
    {"V().has('post','seat',2).has('row',3L)", "equality index on post.row+seat"},
    {"V().has('row',3)", "key scan on row"},
    {
      "V().or(has('name','p7'),has('code','c8'),hasId(5))",
      "equality index on *.name and equality index on *.code and by ids"
    },
    {"V().or(has('name','p7'),has('nick','n3'))", "full scan"},
    {"V().hasId(within(9,3,77,3000000))", "by ids"},
  };

  private static final Pattern ACCESS = Pattern.compile("scan\\(.*  \\((.*), rows");

  private final TendrilGraph graph = TendrilGraph.open();
  private final GraphTraversalSource g = graph.traversal();

  @After
  public void close() {
    graph.close();
  }

  @Test
  public void takesTheBestPathAndKeepsTheAnswer() {
    for (Map<String, ?> index :
        List.<Map<String, ?>>of(
            Map.of("label", "person", "property", "city"),
            Map.of("label", "person", "property", "name"),
            Map.of("label", "person", "property", "age", "kind", "range"),
            Map.of("label", "knows", "property", "since", "element", "edge"),
            Map.of("property", "serial", "kind", "range"),
            Map.of("label", "post", "property", List.of("seat", "row")))) {
      g.call("tendril.index.create", index).iterate();
    }
    add(0, 1500);
    graph.createIndex("code", Vertex.class);
    check();
    graph.tx().commit();
    graph.checkpoint();
    check();
    add(1500, 1800);
    g.V().has("name", "p2").drop().iterate();
    g.V()
        .has("name", "p4")
        .property("age", 99)
        .property("code", "c8")
        .properties("nick")
        .drop()
        .iterate();
    check();
    graph.tx().commit();
    graph.checkpoint();
    check();
    graph.compact();
    check();
  }

  private void add(int from, int to) {
    for (int i = from; i < to; i++) {
      Vertex vertex;
      if (i % 3 == 0) {
        int n = i / 3;
        vertex =
            graph.addVertex(
                T.label, "person", "name", "p" + n, "city", n % 2 == 0 ? "x" : "y", "age", n % 100);
        if (n < 10) {
          vertex.property("nick", "n" + n);
        }
      } else if (i % 500 == 1) {
        vertex =
            graph.addVertex(T.label, "tag", "name", "t" + i, "age", 96 + i, "row", 3, "seat", 1);
      } else {
        vertex = graph.addVertex(T.label, "post", "text", "t" + i, "row", i % 7, "seat", i % 40);
      }
      vertex.property("serial", i);
      vertex.property("code", "c" + i);
      vertex.property("at", i / 2.0);
      vertex.addEdge(
          i % 3 == 0 ? "knows" : "likes", vertex, i % 3 == 0 ? "since" : "weight", i % 50);
    }
  }

  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  private void check() {
    List<String> wrong = new ArrayList<>();
    for (String[] each : CASES) {
      List<?> expected = parse(g.withoutStrategies(TendrilNativeStrategy.class), each[0]).toList();
      assertFalse(each[0], expected.isEmpty());
      assertEquals(each[0], expected, parse(g, each[0]).toList());
      Matcher access = ACCESS.matcher(Explanation.of(parse(g, each[0])));
      assertTrue(each[0], access.find());
      if (!access.group(1).equals(each[1])) {
        wrong.add(each[0] + " took " + access.group(1));
      }
    }
    assertEquals(List.of(), wrong);
  }

  private static Traversal.Admin<?, ?> parse(GraphTraversalSource source, String query) {
    return ((Traversal<?, ?>)
            GremlinQueryParser.parse("g." + query, new GremlinAntlrToJava(source)))
        .asAdmin();
  }

  @Test
  public void aKeyScanHidesNoError() {
    graph.addVertex("a", 1);
    graph.addVertex("a", "x", "b", 1);
    assertThrows(
        ClassCastException.class,
        () -> g.V().has("a", TextP.startingWith("x")).has("b", 1).toList());
  }

  @Test
  public void indexesAreMadeAsInTinkerGraph() {
    graph.createIndex("name", Vertex.class);
    graph.createIndex("name", Vertex.class);
    graph.createIndex("km", Edge.class);
    g.call("tendril.index.create", Map.of("label", "a", "property", "own")).iterate();
    g.call("tendril.index.create", Map.of("property", List.of("y", "x"), "unique", true)).iterate();
    graph.tx().commit();
    assertEquals(Set.of("name"), graph.getIndexedKeys(Vertex.class));
    assertEquals(Set.of("km"), graph.getIndexedKeys(Edge.class));

    Vertex added = graph.addVertex(T.label, "later", "name", "ada");
    long before = graph.statistics().indexLookups();
    assertEquals(List.of(added), g.mergeV(Map.of("name", "ada")).toList());
    assertEquals(before + 1, graph.statistics().indexLookups());

    graph.dropIndex("name", Vertex.class);
    assertEquals(Set.of(), graph.getIndexedKeys(Vertex.class));
    List<Object> listed = g.call("tendril.index.list").toList();
    assertEquals(3, listed.size());
    assertTrue(
        listed.contains(
            Map.of(
                "property",
                List.of("x", "y"),
                "kind",
                "equality",
                "element",
                "vertex",
                "unique",
                true)));
    listed.forEach(index -> g.call("tendril.index.drop", (Map<?, ?>) index).iterate());
    assertEquals(List.of(), g.call("tendril.index.list").toList());
  }

  @Test
  public void upsertsByAnIndexOfSeveralKeysConflict() {
    g.call("tendril.index.create", Map.of("property", List.of("x", "y"))).iterate();
    graph.tx().commit();
    Map<Object, Object> sought = Map.of("x", 1, "y", 2);
    g.mergeV(sought).iterate();
    assertEquals(1, graph.statistics().indexLookups());
    Graph rival = graph.tx().createThreadedTx();
    rival.traversal().mergeV(sought).iterate();
    rival.tx().commit();
    assertThrows(ConflictException.class, () -> graph.tx().commit());
  }

  @Test
  public void refusesIndexesThatCannotBe() {
    Map<Map<String, ?>, String> refusals =
        Map.of(
            Map.of("property", List.of()), "from 1 to 16 different",
            Map.of("property", List.of("a", "a")), "from 1 to 16 different",
            Map.of("property", List.of("a", 1)), "a list of strings",
            Map.of("property", List.of("a", "")), "empty",
            Map.of("property", List.of("a", "b"), "kind", "range"), "Only an equality index",
            Map.of("property", "a", "kind", "text"), "needs a label");
    refusals.forEach(
        (index, cause) -> {
          String message =
              assertThrows(
                      IllegalArgumentException.class,
                      () -> g.call("tendril.index.create", index).iterate())
                  .getMessage();
          assertTrue(message, message.contains(cause));
        });
    assertThrows(
        IllegalArgumentException.class, () -> graph.createIndex("a", VertexProperty.class));
    assertThrows(IllegalArgumentException.class, () -> graph.createIndex(null, Vertex.class));
    assertEquals(List.of(), g.call("tendril.index.list").toList());
  }
}
