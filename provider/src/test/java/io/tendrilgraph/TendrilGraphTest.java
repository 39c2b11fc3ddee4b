package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.GraphFactory;
import org.apache.tinkerpop.gremlin.structure.util.TransactionException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TendrilGraphTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void keepsWhatWasCommittedAcrossReopening() {
    Path directory = folder.getRoot().toPath().resolve("new/${sys:user.name}");
    try (TendrilGraph graph = TendrilGraph.open(directory)) {
      Vertex marko = graph.addVertex(T.label, "person", "name", "marko", "age", 29);
      marko.addEdge("created", graph.addVertex(T.id, "lop", "name", "lop"), "weight", 0.4);
      graph.tx().commit();
      graph.addVertex("name", "uncommitted");
    }
    assertTrue(Files.exists(directory.resolve("manifest")));
    try (TendrilGraph graph = TendrilGraph.open(directory)) {
      GraphTraversalSource g = graph.traversal();
      assertEquals(List.of("marko", "lop"), g.V().values("name").toList());
      assertEquals(List.of(0.4), g.V("lop").inE("created").values("weight").toList());
      assertEquals(List.of(29), g.V("lop").in().values("age").toList());
      assertEquals(1, graph.statistics().segments());
      assertEquals(0, graph.statistics().bufferedRows());
    }
  }

  @Test
  public void opensThroughGraphFactory() throws Exception {
    try (Graph graph =
        GraphFactory.open(
            Map.of(
                "gremlin.graph",
                "io.tendrilgraph.TendrilGraph",
                "gremlin.tendril.directory",
                folder.getRoot().toString(),
                "gremlin.tendril.defaultCardinality",
                "list"))) {
      assertEquals(
          List.of(1, 2),
          graph.traversal().addV().property("n", 1).property("n", 2).values("n").toList());
    }
  }

  @Test
  public void removesItsTemporaryFolder() {
    TendrilGraph graph = TendrilGraph.open();
    Path directory = Path.of(graph.configuration().getString("gremlin.tendril.directory"));
    graph.addVertex();
    graph.tx().commit();
    graph.checkpoint();
    assertTrue(Files.exists(directory));
    graph.close();
    graph.close();
    assertFalse(Files.exists(directory));
  }

  @Test
  public void managesIndexesThroughServices() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      GraphTraversalSource g = graph.traversal();
      Map<String, Object> index =
          Map.of(
              "label",
              "user",
              "property",
              "email",
              "kind",
              "equality",
              "element",
              "vertex",
              "unique",
              true);
      assertEquals(
          List.of(index),
          g.call(
                  "tendril.index.create",
                  Map.of("label", "user", "property", "email", "unique", true))
              .toList());
      g.addV("user").property("email", "a").iterate();
      g.tx().commit();
      assertEquals(List.of(index), g.call("tendril.index.list").toList());
      assertEquals(List.of(1), g.call("tendril.checkpoint").select("segments").toList());

      g.addV("user").property("email", "a").iterate();
      assertTrue(
          assertThrows(TransactionException.class, g.tx()::commit).getMessage().contains("unique"));

      assertEquals(
          List.of(index),
          g.call("tendril.index.drop").with("label", "user").with("property", "email").toList());
      assertEquals(List.of(), g.call("tendril.index.list").toList());
    }
  }

  @Test
  public void namesTheParameterThatIsWrong() {
    Map<Map<String, Object>, String> cases =
        Map.of(
            Map.of("label", "a"), "needs the parameter 'property'",
            Map.of("label", 1, "property", "b"), "'label' of tendril.index.create must be a string",
            Map.of("label", "a", "property", "b", "uniqe", true), "no parameter 'uniqe'",
            Map.of("label", "a", "property", "b", "unique", "yes"), "must be true or false",
            Map.of("label", "a", "property", "b", "element", "path"), "one of [vertex, edge]");
    try (TendrilGraph graph = TendrilGraph.open()) {
      cases.forEach(
          (parameters, expected) -> {
            String message =
                assertThrows(
                        IllegalArgumentException.class,
                        () -> graph.traversal().call("tendril.index.create", parameters).iterate())
                    .getMessage();
            assertTrue(message, message.contains(expected));
          });
      assertEquals(List.of(), graph.indexes());
    }
  }
}
