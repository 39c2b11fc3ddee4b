package io.tendrilgraph.suite.bench;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/**
 * Commits small synced transactions as fast as it can, all over the graph: each adds ten edges and
 * sets a property. The queries keep their answers.
 */
final class BackgroundWriter implements AutoCloseable {
  /** How near the writes come to what the queries read. */
  enum Aim {
    /** A label and a key that no query reads. */
    BESIDE,
    /**
     * The label and a key that they read most: routes between other vertices, and the same runways
     * again.
     */
    ACROSS
  }

  private static final int EDGES_PER_COMMIT = 10;
  private static final int HELIPORTS = 1000;

  private final long began = System.nanoTime();
  private final CompletableFuture<Void> done;
  private volatile boolean stopped;
  private volatile long commits;

  BackgroundWriter(Graph graph, Aim aim) {
    List<Object> ids = graph.traversal().V().hasLabel(Dataset.AIRPORT).id().toList();
    List<Object> ends =
        aim == Aim.BESIDE
            ? ids
            : Stream.generate(() -> graph.addVertex("heliport").id()).limit(HELIPORTS).toList();
    graph.tx().commit();
    done =
        CompletableFuture.runAsync(
            () -> write(graph, aim, ids, ends),
            task -> new Thread(task, "benchmark-writer").start());
  }

  private void write(Graph graph, Aim aim, List<Object> ids, List<Object> ends) {
    Random random = new Random(1);
    Function<List<Object>, Vertex> any =
        among -> graph.vertices(among.get(random.nextInt(among.size()))).next();
    for (long count = 1; !stopped; count++) {
      for (int i = 0; i < EDGES_PER_COMMIT; i++) {
        any.apply(ends)
            .addEdge(
                aim == Aim.BESIDE ? "charter" : Dataset.ROUTE,
                any.apply(ends),
                "dist",
                random.nextInt(6000));
      }
      Vertex airport = any.apply(ids);
      if (aim == Aim.BESIDE) {
        airport.property("visits", count);
      } else {
        airport.property("runways", airport.<Integer>value("runways"));
      }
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
