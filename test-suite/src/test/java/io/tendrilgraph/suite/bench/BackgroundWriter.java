package io.tendrilgraph.suite.bench;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/**
 * Commits small synced transactions as fast as it can, all over the graph: each adds ten edges and
 * sets a property. Their label and key are new, so the queries keep their answers.
 */
final class BackgroundWriter implements AutoCloseable {
  private static final int EDGES_PER_COMMIT = 10;

  private final long began = System.nanoTime();
  private final CompletableFuture<Void> done;
  private volatile boolean stopped;
  private volatile long commits;

  BackgroundWriter(Graph graph) {
    List<Object> ids = graph.traversal().V().id().toList();
    graph.tx().rollback();
    done =
        CompletableFuture.runAsync(
            () -> write(graph, ids), task -> new Thread(task, "benchmark-writer").start());
  }

  private void write(Graph graph, List<Object> ids) {
    Random random = new Random(1);
    Supplier<Vertex> any = () -> graph.vertices(ids.get(random.nextInt(ids.size()))).next();
    for (long count = 1; !stopped; count++) {
      for (int i = 0; i < EDGES_PER_COMMIT; i++) {
        any.get().addEdge("charter", any.get(), "dist", random.nextInt(6000));
      }
      any.get().property("visits", count);
      graph.tx().commit();
      commits = count;
    }
  }

  double commitsPerSecond() {
    return commits * 1e9 / (System.nanoTime() - began);
  }

  @Override
  public void close() {
    stopped = true;
    done.join();
  }
}
