package io.tendrilgraph.release;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Files of format version 2 open whole, and a folder of version 1 becomes one safely. */
public class SecondFormatTest {
  @Rule public final TemporaryFolder files = new TemporaryFolder();

  @Test
  public void opensWithItsIndexesAndSurvivesAMerge() throws IOException {
    Path folder = files.getRoot().toPath();
    Fixtures.unpack("format-2.zip", folder);
    try (TendrilGraph graph = FirstRelease.open(folder)) {
      assertEquals(2, graph.statistics().segments());
      assertTrue(graph.statistics().bufferedRows() > 0);
      graph.verify();
      check(graph);
      graph.compact();
    }
    try (TendrilGraph graph = FirstRelease.open(folder)) {
      check(graph);
    }
  }

  private static void check(TendrilGraph graph) {
    GraphTraversalSource g = graph.traversal();
    assertEquals(SecondFormat.indexes().size(), g.call("tendril.index.list").toList().size());
    assertEquals(SecondFormat.ITEMS + 1, (long) g.V().count().next());
    long lookups = graph.statistics().indexLookups();
    assertEquals(
        List.of(7L, 10L, "logged"),
        g.V().has("code", P.within("c7", "c10", "c11", "sealed", "logged")).id().toList());
    assertEquals(List.of(0L, 10L, "logged"), g.V().has("n", P.lt(1)).id().toList());
    assertEquals(List.of(9L), g.E().has("km", P.within(9, 11)).id().toList());
    assertEquals(List.of(1122L), g.V().has("even", "row", 28).has("seat", "s2").id().toList());
    assertEquals(List.of("many"), g.V().has("even", "row", 101).has("seat", "s119").id().toList());
    assertEquals(lookups + 5, graph.statistics().indexLookups());
    GraphReader reader = graph.reader();
    int[] keys = Stream.of("code", "n", "row").mapToInt(reader::nameId).toArray();
    // The entry itself, and no rows to scan: the sealed index is found and its hashes are the same.
    assertEquals(
        1,
        reader.lookupCost(
            ElementKind.VERTEX,
            GraphReader.ANY,
            keys,
            List.of(List.of("c81"), List.of(81), List.of(2))));
    graph.addVertex(T.label, "new", "code", "c7");
    assertThrows(UniqueViolationException.class, () -> graph.tx().commit());
    graph.addVertex(T.label, "even", "row", 0, "seat", "s4");
    assertThrows(UniqueViolationException.class, () -> graph.tx().commit());
  }

  @Test
  public void aFolderOfVersionOneTakesANewIndex() throws IOException {
    Path folder = files.newFolder().toPath();
    Path copy = files.newFolder().toPath();
    Fixtures.unpack("1.0.0.zip", folder);
    try (TendrilGraph graph = FirstRelease.open(folder)) {
      graph.addVertex(T.id, "added", "code", "new");
      graph.tx().commit();
      assertEquals(1, manifestVersion(folder));

      graph.createIndex("code", Vertex.class);
      graph.tx().commit();
      assertEquals(2, manifestVersion(folder));
      graph.backup(copy);
    }
    try (TendrilGraph graph = FirstRelease.open(copy)) {
      graph.verify();
      assertEquals(Set.of("code"), graph.getIndexedKeys(Vertex.class));
      assertEquals(
          List.of(107L, "added"),
          graph.traversal().V().has("code", P.within("new", "c7")).id().toList());
    }
  }

  private static int manifestVersion(Path folder) throws IOException {
    return Files.readAllBytes(folder.resolve("manifest"))[Long.BYTES];
  }
}
