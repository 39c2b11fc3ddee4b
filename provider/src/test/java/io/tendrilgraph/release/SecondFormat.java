package io.tendrilgraph.release;

import io.tendrilgraph.TendrilGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;

/**
 * How the fixture {@code format-2.zip} was written: indexes on all labels and on several keys, over
 * two segments and a log. Neither may change.
 */
public final class SecondFormat {
  /** Enough to make the indexes span several pages. */
  static final int ITEMS = 1200;

  private SecondFormat() {}

  static List<Map<String, ?>> indexes() {
    return List.of(
        Map.of("property", "code", "unique", true),
        Map.of("property", "n", "kind", "range"),
        Map.of("property", "km", "element", "edge"),
        Map.of("label", "even", "property", List.of("row", "seat"), "unique", true),
        Map.of("property", List.of("code", "n", "row")));
  }

  /** Writes the fixture to the file named. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("tendril-fixture");
    try (TendrilGraph graph = FirstRelease.open(folder.resolve("graph"))) {
      GraphTraversalSource g = graph.traversal();
      indexes().forEach(index -> g.call("tendril.index.create", index).iterate());
      for (int n = 0; n < ITEMS; n++) {
        Vertex item =
            graph.addVertex(
                T.id,
                n,
                T.label,
                n % 2 == 0 ? "even" : "odd",
                "code",
                "c" + n,
                "n",
                n,
                "row",
                n / 40,
                "seat",
                "s" + n % 40);
        item.addEdge("to" + n % 2, item, T.id, n, "km", n);
      }
      Vertex many = graph.addVertex(T.id, "many", T.label, "even");
      for (int n = 100; n < 120; n++) {
        many.property(VertexProperty.Cardinality.list, "row", n);
        many.property(VertexProperty.Cardinality.list, "seat", "s" + n);
      }
      graph.tx().commit();
      graph.checkpoint();
      g.V(10).property("code", "sealed").property("n", -1).iterate();
      graph.tx().commit();
      graph.checkpoint();
      g.V(11).drop().iterate();
      graph.addVertex(T.id, "logged", T.label, "later", "code", "logged", "n", -2);

      graph.tx().commit();
      graph.backup(folder.resolve("copy"));
    }
    Fixtures.pack(folder.resolve("copy"), Path.of(arguments[0]));
  }
}
