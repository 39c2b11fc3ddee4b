package io.tendrilgraph.suite.bench;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.server.TendrilServer;
import io.tendrilgraph.server.config.ServerSettings;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.remote.DriverRemoteConnection;
import org.apache.tinkerpop.gremlin.process.traversal.AnonymousTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/**
 * Requests a second through the server, beside TinkerGraph in the same server, and synced commits a
 * second. Clients and server share this JVM, and the server listens on loopback.
 */
public final class Throughput {
  private static final int CLIENTS = 4;
  private static final int WARM_UP_SECONDS = 5;
  private static final int SECONDS = 4;

  private Throughput() {}

  public static void main(String[] args) throws Exception {
    Dataset data = Dataset.named("air-routes");
    List<Start> starts = new RouteArrays(data).starts(15);
    System.out.println(
        "| Over WebSocket, " + CLIENTS + " clients | A second | p99, µs |\n|---|--:|--:|");
    // The JIT takes long over the server and the driver, so the first turn of each is not shown.
    for (boolean shown : new boolean[] {false, true}) {
      serve("TinkerGraph", GremlinEngine.tinkerGraph().load(data).graph, starts, shown);
      serve("Tendril", GremlinEngine.tendril(TendrilGraph.open()).load(data).graph, starts, shown);
    }
    System.out.println(
        "\n| Synced commits of a vertex and an edge | A second | p99, µs |\n|---|--:|--:|");
    commit(1);
    commit(16);
  }

  private static void serve(String name, Graph graph, List<Start> starts, boolean shown) {
    ServerSettings settings = new ServerSettings();
    settings.port = 0;
    try (TendrilServer server = TendrilServer.start(graph, settings)) {
      Cluster cluster = Cluster.build("127.0.0.1").port(server.port()).create();
      GraphTraversalSource g =
          AnonymousTraversalSource.traversal().with(DriverRemoteConnection.using(cluster));
      for (Query query : List.of(Query.LOOKUP, Query.REACH)) {
        LongConsumer request =
            turn ->
                Timer.sink = query.gremlin(g, starts.get((int) (turn % starts.size()))).toList();
        run(CLIENTS, WARM_UP_SECONDS, request);
        if (shown) {
          print(name + ": " + query.title, run(CLIENTS, SECONDS, request));
        }
      }
      cluster.close();
    }
  }

  private static void commit(int writers) throws IOException {
    Path folder = Files.createTempDirectory("tendril-benchmark");
    try (TendrilGraph graph = TendrilGraph.open(folder)) {
      Vertex hub = graph.addVertex();
      graph.tx().commit();
      LongConsumer commit =
          turn -> {
            graph.addVertex("turn", turn).addEdge("to", hub);
            graph.tx().commit();
          };
      run(writers, 2, commit);
      print(writers + (writers == 1 ? " writer" : " writers"), run(writers, SECONDS, commit));
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  /** The nanoseconds that each call took, in order of size. */
  private static long[] run(int threads, int seconds, LongConsumer call) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    Supplier<LongArrayList> loop =
        () -> {
          LongArrayList times = new LongArrayList();
          for (long began = System.nanoTime(); began < end; began = System.nanoTime()) {
            call.accept(times.size());
            times.add(System.nanoTime() - began);
          }
          return times;
        };
    List<CompletableFuture<LongArrayList>> running =
        Stream.generate(() -> CompletableFuture.supplyAsync(loop, task -> new Thread(task).start()))
            .limit(threads)
            .toList();
    return running.stream().flatMapToLong(each -> each.join().longStream()).sorted().toArray();
  }

  private static void print(String title, long[] times) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %,d |%n",
        title,
        times.length / SECONDS,
        times[times.length * 99 / 100] / 1000);
  }
}
