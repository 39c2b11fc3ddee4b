package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.server.TendrilServer;
import io.tendrilgraph.server.config.ServerSettings;
import io.tendrilgraph.structure.GraphSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToLongFunction;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.driver.Client;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.remote.DriverRemoteConnection;
import org.apache.tinkerpop.gremlin.process.traversal.AnonymousTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.T;

/** Drivers that read and write a graph of constant size, through a server in this JVM. */
final class ServerSoak {
  private static final int CLIENTS = 32;
  private static final int ACCOUNTS = 2000;
  private static final int SAMPLES = 10;

  private static final String TRANSFER =
      "g.V(payer).sack(assign).by('balance').sack(minus).by(constant(1)).property('balance', sack())"
          + ".V(payee).sack(assign).by('balance').sack(sum).by(constant(1)).property('balance', sack()).count()";

  private final LongAdder requests = new LongAdder();
  private final LongAdder conflicts = new LongAdder();
  private volatile boolean done;

  private record Usage(long heap, long resident, long files, long mappings, long disk) {}

  private ServerSoak() {}

  static void run(Path folder, Duration duration) throws Exception {
    ServerSettings settings = new ServerSettings();
    settings.port = 0;
    // A small buffer, so that segments come and go all the time.
    Map<String, Object> graphSettings =
        Map.of(GraphSettings.DIRECTORY, folder.toString(), GraphSettings.BUFFER_BYTES, 256 << 10);
    try (TendrilGraph graph = TendrilGraph.open(new MapConfiguration(graphSettings));
        TendrilServer server = TendrilServer.start(graph, settings)) {
      for (long id = 0; id < ACCOUNTS; id++) {
        graph.addVertex(T.id, id, T.label, "account", "balance", 0L);
      }
      graph.tx().commit();
      Cluster cluster =
          Cluster.build("127.0.0.1")
              .port(server.port())
              .minConnectionPoolSize(CLIENTS)
              .maxConnectionPoolSize(CLIENTS)
              .create();
      try {
        new ServerSoak().drive(cluster.connect(), folder, duration);
      } finally {
        cluster.close();
      }
      Soak.report("  %s", graph.statistics());
    }
  }

  private void drive(Client client, Path folder, Duration duration) throws Exception {
    Random seeds = Harness.random("server");
    List<Callable<?>> tasks = new ArrayList<>();
    for (int i = 0; i < CLIENTS; i++) {
      Random random = new Random(seeds.nextLong());
      tasks.add(() -> work(client, random));
    }
    tasks.add(() -> watch(folder, duration));
    Harness.together(tasks);
    Soak.report(
        "server: %d clients made %,d requests, of which %,d met a conflict",
        CLIENTS, requests.sum(), conflicts.sum());
  }

  private Void work(Client client, Random random) {
    GraphTraversalSource g =
        AnonymousTraversalSource.traversal().with(DriverRemoteConnection.using(client));
    while (!done) {
      try {
        request(client, g, random);
      } catch (RuntimeException e) {
        if (!String.valueOf(e.getMessage()).contains("Retry the transaction")) {
          throw e;
        }
        conflicts.increment();
      }
      requests.increment();
    }
    return null;
  }

  private static void request(Client client, GraphTraversalSource g, Random random) {
    long one = random.nextInt(ACCOUNTS);
    long other = random.nextInt(ACCOUNTS);
    switch (random.nextInt(8)) {
      case 0, 1 -> client.submit(TRANSFER, Map.of("payer", one, "payee", other)).all().join();
      case 2 -> g.V(one).sideEffect(__.outE().drop()).addE("knows").to(__.V(other)).iterate();
      case 3 -> g.V(one).property("note", ("note " + other).repeat(50)).iterate();
      case 4 -> assertEquals(0, g.V().values("balance").sum().next().longValue());
      case 5 -> g.V(one).both().both().dedup().valueMap().toList();
      default -> assertEquals(1, g.V(one).elementMap().toList().size());
    }
  }

  /** Compares the last samples with some that were taken once the JVM was warm. */
  private Void watch(Path folder, Duration duration) throws IOException, InterruptedException {
    List<Usage> samples = new ArrayList<>();
    try {
      while (samples.size() < SAMPLES) {
        Thread.sleep(duration.toMillis() / SAMPLES);
        Usage usage =
            new Usage(
                Soak.liveHeap() >> 20,
                Soak.processFigure("status", "VmRSS") >> 10,
                Harness.files(Path.of("/proc/self/fd")).size(),
                Files.readAllLines(Path.of("/proc/self/maps")).stream()
                    .filter(line -> line.contains("segment-"))
                    .count(),
                Harness.size(folder) >> 20);
        samples.add(usage);
        Soak.report(
            "  heap %d MiB, resident %d MiB, %d open files, %d mapped segments, disk %d MiB",
            usage.heap, usage.resident, usage.files, usage.mappings, usage.disk);
      }
    } finally {
      done = true;
    }
    assertFlat(samples, Usage::heap, 8);
    assertFlat(samples, Usage::resident, 64);
    assertFlat(samples, Usage::files, 8);
    assertFlat(samples, Usage::mappings, 8);
    assertFlat(samples, Usage::disk, 8);
    return null;
  }

  private static void assertFlat(List<Usage> samples, ToLongFunction<Usage> figure, long slack) {
    long warm = samples.subList(2, 5).stream().mapToLong(figure).max().orElseThrow();
    long last =
        samples.subList(SAMPLES - 2, SAMPLES).stream().mapToLong(figure).min().orElseThrow();
    assertTrue("Grew from " + warm + " to " + last, last <= warm + slack);
  }
}
