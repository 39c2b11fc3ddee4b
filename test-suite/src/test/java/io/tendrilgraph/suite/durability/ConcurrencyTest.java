package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.structure.GraphSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.Timeout;

/** Many threads on one store, whose small buffer keeps checkpoints and merges running. */
public class ConcurrencyTest {
  private static final int ACCOUNTS = 12;
  private static final int OPENING_BALANCE = 1000;
  private static final int WRITERS = 4;
  private static final int MERGES = 8;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  @Rule public final Timeout hangGuard = Timeout.seconds(600);

  private final Random seeds = Harness.random("ConcurrencyTest");
  private final AtomicInteger transfers = new AtomicInteger();

  private TendrilGraph open() {
    return TendrilGraph.open(
        new MapConfiguration(
            Map.<String, Object>of(
                GraphSettings.DIRECTORY,
                temporary.getRoot().toString(),
                GraphSettings.BUFFER_BYTES,
                20_000)));
  }

  private static Vertex account(Graph graph, int number) {
    return graph.vertices("account" + number).next();
  }

  @Test
  public void transfersLoseNoUpdateAndReadersSeeOneSnapshot() throws Exception {
    try (TendrilGraph graph = open()) {
      for (int i = 0; i < ACCOUNTS; i++) {
        graph.addVertex(T.id, "account" + i, "balance", OPENING_BALANCE);
      }
      graph.tx().commit();
      BooleanSupplier enough =
          () -> graph.statistics().compactions() >= MERGES && graph.statistics().conflicts() > 20;
      List<Callable<?>> tasks = new ArrayList<>();
      for (int i = 0; i < WRITERS; i++) {
        Random random = new Random(seeds.nextLong());
        tasks.add(() -> repeatUntil(enough, () -> transfer(graph, random)));
      }
      tasks.add(
          () ->
              repeatUntil(
                  enough,
                  () -> {
                    audit(graph);
                    graph.tx().rollback();
                  }));
      tasks.add(() -> repeatUntil(enough, () -> readAcrossAMerge(graph, enough)));
      Harness.together(tasks);
    }
    try (TendrilGraph graph = open()) {
      audit(graph);
      assertEquals(transfers.get(), IteratorUtils.count(graph.edges()));
    }
  }

  private static Void repeatUntil(BooleanSupplier done, Runnable work) {
    while (!done.getAsBoolean()) {
      work.run();
    }
    return null;
  }

  private void transfer(Graph graph, Random random) {
    Vertex from = account(graph, random.nextInt(ACCOUNTS));
    Vertex to = account(graph, random.nextInt(ACCOUNTS));
    int amount = random.nextInt(100);
    from.property("balance", from.<Integer>value("balance") - amount);
    to.property("balance", to.<Integer>value("balance") + amount);
    from.addEdge("paid", to, "amount", amount);
    try {
      graph.tx().commit();
    } catch (ConflictException lost) {
      return;
    }
    transfers.incrementAndGet();
  }

  private static void readAcrossAMerge(TendrilGraph graph, BooleanSupplier enough) {
    List<Integer> first = audit(graph);
    long merges = graph.statistics().compactions();
    while (graph.statistics().compactions() < merges + 2 && !enough.getAsBoolean()) {
      LockSupport.parkNanos(1_000_000);
    }
    assertEquals(first, audit(graph));
    graph.tx().rollback();
  }

  /** Asserts that each balance is what its payments make it, and returns the balances. */
  private static List<Integer> audit(Graph graph) {
    List<Integer> balances = new ArrayList<>();
    for (int i = 0; i < ACCOUNTS; i++) {
      Vertex account = account(graph, i);
      balances.add(account.value("balance"));
      assertEquals(
          OPENING_BALANCE + sum(account, Direction.IN) - sum(account, Direction.OUT),
          (int) balances.get(i));
    }
    return balances;
  }

  private static int sum(Vertex account, Direction direction) {
    return IteratorUtils.stream(account.edges(direction))
        .mapToInt(edge -> edge.<Integer>value("amount"))
        .sum();
  }

  @Test
  public void interruptsNeitherDamageNorCloseTheStore() throws Exception {
    Ledger ledger = new Ledger("ledger");
    int commits = 120;
    FutureTask<Void> work =
        new FutureTask<>(
            () -> {
              for (int life = 1; life <= 3; life++) {
                try (TendrilGraph graph = open()) {
                  while (ledger.advance(graph) % (commits / 3) != 0) {
                    if (ledger.position(graph) % 10 == 0) {
                      // The transaction outlives its segments, so this thread unmaps them.
                      graph.compact();
                      graph.backup(temporary.newFolder().toPath());
                    }
                  }
                  ledger.verify(graph, life * commits / 3, life * commits / 3);
                }
              }
              return null;
            });
    Thread worker = new Thread(work);
    worker.start();
    while (!work.isDone()) {
      worker.interrupt();
      LockSupport.parkNanos(seeds.nextInt(200_000));
    }
    work.get();
    try (TendrilGraph graph = open()) {
      graph.verify();
      ledger.verify(graph, commits, commits);
    }
  }
}
