package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.IndexViolationException;
import io.tendrilgraph.store.bulk.LoadLimits;
import io.tendrilgraph.store.bulk.NewElement;
import io.tendrilgraph.store.bulk.RejectedElementException;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.Loader;
import io.tendrilgraph.structure.StoreGraph;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Text that fits in a transaction, but has too many different words to index in a small heap. */
public class OversizedTextTest {
  private static final int TOO_MANY_WORDS = 700_000;
  private static final int MANY_WORDS = 90_000;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void itIsRefusedAndAFolderThatHasItTakesWrites() throws Exception {
    Path folder = temporary.getRoot().toPath();
    try (SeamGraph graph = SeamGraph.open(new LocalDisk(folder), Map.of())) {
      graph.createIndex(index("old"));
      graph.addVertex(T.id, "old", T.label, "old", "body", text(TOO_MANY_WORDS));
      graph.tx().commit();
      graph.abandon();
    }
    List<String> options = List.of("-Xmx64m", "-XX:+UseSerialGC");
    assertEquals(
        "[old] [fits] [small]",
        Harness.outputOf(Harness.java(options, OversizedTextTest.class, folder)));
  }

  /** Prints what searches find. */
  public static void main(String[] arguments) {
    try (TendrilGraph graph = TendrilGraph.open(Path.of(arguments[0]))) {
      graph.checkpoint();
      graph.addVertex(T.id, "small", T.label, "old", "body", "needle");
      graph.tx().commit();
      graph.compact();
      System.out.print(search(graph, "old", "w5") + " ");
      refusals(graph);
      graph.addVertex(T.id, "fits", T.label, "indexed", "body", text(MANY_WORDS).repeat(3));
      graph.tx().commit();
      graph.compact();
      System.out.print(search(graph, "indexed", "w5") + " " + search(graph, "old", "needle"));
    }
  }

  private static void refusals(TendrilGraph graph) {
    String text = text(2 * MANY_WORDS);
    graph.createIndex(index("indexed"));
    graph.addVertex(T.label, "bare", "body", text);
    graph.tx().commit();

    graph.addVertex(T.label, "indexed", "body", text);
    assertRefused(graph);
    graph.createIndex(index("bare"));
    assertRefused(graph);

    // An index and a value that are committed at once: whichever comes second is refused.
    StoreGraph other = graph.tx().createThreadedTx();
    other.createIndex(index("first"));
    graph.addVertex(T.label, "first", "body", text);
    other.tx().commit();
    assertRefused(graph);
    other = graph.tx().createThreadedTx();
    other.createIndex(index("second"));
    graph.addVertex(T.label, "second", "body", text);
    graph.tx().commit();
    assertRefused(other);

    try (Loader loader = graph.load(new LoadLimits(0, 700))) {
      Prop[] props = {loader.vertexProperty(null, "body", text, Prop.none())};
      loader.load().add(NewElement.vertex(1, Loader.id("loaded"), loader.label("indexed"), props));
      assertThrows(RejectedElementException.class, () -> loader.load().commit(done -> {}));
    }
  }

  private static void assertRefused(Graph graph) {
    String message = assertThrows(IndexViolationException.class, graph.tx()::commit).getMessage();
    assertTrue(message, message.contains("different words"));
  }

  private static List<Object> search(Graph graph, String label, String word) {
    List<Object> ids =
        graph
            .traversal()
            .call("tendril.search.text", Map.of("label", label, "property", "body", "query", word))
            .id()
            .toList();
    graph.tx().rollback();
    return ids;
  }

  private static IndexDefinition index(String label) {
    return new IndexDefinition(ElementKind.VERTEX, label, "body", IndexKind.TEXT, false);
  }

  private static String text(int words) {
    StringBuilder text = new StringBuilder();
    for (int word = 0; word < words; word++) {
      text.append('w').append(Integer.toString(word, 36)).append(' ');
    }
    return text.toString();
  }
}
