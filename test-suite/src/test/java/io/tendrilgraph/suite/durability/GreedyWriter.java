package io.tendrilgraph.suite.durability;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.TransactionTooLargeException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/**
 * For several kinds of write: writes until refused, then commits nearly as much, again and again.
 */
public final class GreedyWriter {
  private GreedyWriter() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    try (TendrilGraph graph = TendrilGraph.open(folder)) {
      Vertex hub = graph.addVertex();
      graph.tx().commit();
      List<IntConsumer> writes =
          List.of(
              i -> graph.addVertex(T.id, UUID.randomUUID()),
              i -> hub.addEdge("to", graph.addVertex("n", i)),
              i -> graph.addVertex("bytes", new byte[500_000]),
              i -> graph.addVertex("text", "\u8a9e".repeat(100_000)));
      for (IntConsumer write : writes) {
        int fitting = countUntilRefused(write);
        graph.tx().rollback();
        for (int round = 0; round < 3; round++) {
          IntStream.range(0, fitting * 9 / 10).forEach(write);
          graph.tx().commit();
        }
      }
    }
  }

  private static int countUntilRefused(IntConsumer write) {
    for (int count = 0; ; count++) {
      try {
        write.accept(count);
      } catch (TransactionTooLargeException e) {
        System.out.println(e.getMessage());
        return count;
      }
    }
  }
}
