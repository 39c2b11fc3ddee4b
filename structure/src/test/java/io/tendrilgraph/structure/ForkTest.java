package io.tendrilgraph.structure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.ForkedReader;
import io.tendrilgraph.store.read.GraphReader;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Rule;
import org.junit.Test;

public class ForkTest {
  @Rule public final GraphRule graphs = new GraphRule();

  private static List<Object> names(GraphReader reader) {
    return LongStream.range(0, reader.refLimit(ElementKind.VERTEX))
        .filter(ref -> reader.isLive(ElementKind.VERTEX, ref))
        .mapToObj(ref -> reader.value(ElementKind.VERTEX, ref, reader.nameId("name")))
        .toList();
  }

  @Test
  public void anotherThreadSeesTheWritesSoFarAndNoLaterOnes() {
    TestGraph graph = graphs.open();
    Vertex first = graph.addVertex("name", "a");
    first.addEdge("to", first);
    try (ForkedReader fork = graph.reader().fork()) {
      first.property("name", "changed");
      first.addEdge("to", graph.addVertex("name", "b"));
      assertEquals(List.of("changed", "b"), names(graph.reader()));
      graph.tx().commit();
      assertEquals(List.of("a"), CompletableFuture.supplyAsync(() -> names(fork)).join());
      assertEquals(1, fork.outDegree(0, GraphReader.ANY));
    }
    assertEquals(List.of("changed", "b"), names(graphs.open().reader()));
  }

  @Test
  public void theLastForkToCloseLetsTheSegmentsGo() throws IOException {
    TestGraph graph = graphs.open();
    graph.addVertex("name", "a");
    graph.tx().commit();
    graph.checkpoint();
    ForkedReader parent = graph.reader().fork();
    ForkedReader child = parent.fork();
    parent.close();
    graph.addVertex("name", "b");
    graph.tx().commit();
    graph.compact();
    int files = graphs.files("").size();

    assertEquals(List.of("a"), names(child));
    child.close();
    assertEquals(files - 1, graphs.files("").size());
    assertThrows(IllegalStateException.class, () -> names(child));
    assertThrows(IllegalStateException.class, child::fork);
  }
}
