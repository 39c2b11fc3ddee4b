package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.exception.ResponseException;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.apache.tinkerpop.gremlin.util.message.ResponseStatusCode;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.RuleChain;
import org.junit.rules.TemporaryFolder;

/**
 * Tellers move money through the Java driver while their connections are cut, their requests and
 * sessions time out, and the server restarts. They shrug off errors and try to commit regardless.
 * {@code -Dtendril.seed} and {@code -Dtendril.rounds} choose another run.
 */
public class BankTransferTest {
  private static final long SEED = Long.getLong("tendril.seed", 20261221);
  private static final int ROUNDS = Integer.getInteger("tendril.rounds", 14);
  private static final int TELLERS = 4;
  private static final int ACCOUNTS = 12;
  private static final int OPENING_BALANCE = 100;
  private static final long SESSION_MILLIS = 700;

  private enum Mishap {
    NONE,
    CUT,
    CUT_UNSEEN,
    REQUEST_TIMEOUT,
    IDLE_TIMEOUT,
    RESTART,
    CUT_AT_ANY_TIME
  }

  private final TemporaryFolder files = new TemporaryFolder();
  private final RunningServer server =
      RunningServer.with(settings -> settings.tendril.sessionTimeout = SESSION_MILLIS)
          .over(() -> RunningServer.openFolder(files.getRoot().toPath()));

  @Rule public final RuleChain rules = RuleChain.outerRule(files).around(server);

  private final Random random = new Random(SEED);
  private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
  private final AtomicInteger refusedAsLost = new AtomicInteger();

  /** Reads two balances, writes them, leaves a receipt and commits, one request at a time. */
  private final class Transfer {
    static final int STEPS = 6;

    final String receipt = "receipt " + random.nextLong();
    final int from = random.nextInt(ACCOUNTS);
    final int to = (from + 1 + random.nextInt(ACCOUNTS - 1)) % ACCOUNTS;
    final int amount = 1 + random.nextInt(20);
    final int mishapBefore = 1 + random.nextInt(STEPS - 1);
    final Transaction tx;
    final GraphTraversalSource g;
    int fromBalance;
    int toBalance;
    int done;

    Transfer(GraphTraversalSource remote) {
      tx = remote.tx();
      g = tx.begin();
    }

    void runUpTo(int end) {
      for (; done < end; done++) {
        int step = done;
        boolean answered = false;
        for (int tries = 0; tries < 2 && !answered; tries++) {
          answered = attempt(() -> run(step));
        }
        // A transfer whose first request gets no answer has not begun.
        if (!answered && step == 0) {
          done = STEPS;
        }
      }
    }

    private void run(int step) {
      switch (step) {
        case 0 -> fromBalance = g.V(account(from)).<Integer>values("balance").next();
        case 1 -> toBalance = g.V(account(to)).<Integer>values("balance").next();
        case 2 -> g.V(account(from)).property("balance", fromBalance - amount).iterate();
        case 3 -> g.V(account(to)).property("balance", toBalance + amount).iterate();
        case 4 ->
            g.V(account(from))
                .addE(receipt)
                .to(__.V(account(to)))
                .property("amount", amount)
                .iterate();
        default -> commit();
      }
    }

    /** After a conflict that it hears of, a client knows better than to commit again. */
    private void commit() {
      try {
        tx.commit();
        acknowledged.add(receipt);
      } catch (RuntimeException e) {
        if (!(ExceptionUtils.getRootCause(e) instanceof ResponseException refusal
            && refusal.getResponseStatusCode() == ResponseStatusCode.SERVER_ERROR_TEMPORARY)) {
          throw e;
        }
      }
    }

    void timeOut() {
      attempt(() -> g.with("evaluationTimeout", 20L).inject(1).repeat(__.identity()).iterate());
    }

    void finish() {
      runUpTo(STEPS);
      if (tx.isOpen()) {
        attempt(tx::rollback);
      }
    }
  }

  private static String account(int number) {
    return "account " + number;
  }

  private boolean attempt(Runnable request) {
    try {
      request.run();
      return true;
    } catch (RuntimeException e) {
      if (ExceptionUtils.getRootCauseMessage(e).contains("rolled back because")) {
        refusedAsLost.incrementAndGet();
      }
      return false;
    }
  }

  @Test
  public void theTotalIsKeptAndEachBalanceMatchesItsReceipts() throws Exception {
    System.out.println("BankTransferTest runs with -Dtendril.seed=" + SEED);
    for (int i = 0; i < ACCOUNTS; i++) {
      server.graph.addVertex(T.id, account(i), "balance", OPENING_BALANCE);
    }
    server.graph.tx().commit();

    ExecutorService tellers = Executors.newFixedThreadPool(TELLERS);
    try (Relay relay = new Relay(server.port())) {
      Cluster cluster =
          server.cluster(
              options ->
                  options
                      .port(relay.port())
                      .reconnectInterval(100)
                      .maxWaitForConnection(1000)
                      .maxWaitForClose(200));
      GraphTraversalSource remote = Doors.remote(cluster.connect());
      List<Mishap> mishaps = new ArrayList<>(List.of(Mishap.values()));
      for (int round = 0; round < ROUNDS; round++) {
        if (round % mishaps.size() == 0) {
          Collections.shuffle(mishaps, random);
        }
        Mishap mishap = mishaps.get(round % mishaps.size());
        List<Transfer> transfers =
            Stream.generate(() -> new Transfer(remote)).limit(TELLERS).toList();
        together(tellers, transfers, transfer -> transfer.runUpTo(transfer.mishapBefore)).join();
        strike(mishap, transfers, relay);
        // One that starts afresh commits meanwhile, so that a stale balance would do harm.
        new Transfer(remote).finish();
        CompletableFuture<Void> finishing = together(tellers, transfers, Transfer::finish);
        if (mishap == Mishap.CUT_AT_ANY_TIME) {
          Thread.sleep(random.nextInt(15));
          relay.cutBothEnds();
        }
        finishing.get(60, TimeUnit.SECONDS);
        audit("round " + round + ", " + mishap);
      }
    } finally {
      tellers.shutdownNow();
    }
    assertFalse("no transfer was committed", acknowledged.isEmpty());
    assertTrue("no transfer was lost", refusedAsLost.get() > 0);
  }

  private static CompletableFuture<Void> together(
      ExecutorService tellers, List<Transfer> transfers, Consumer<Transfer> work) {
    return CompletableFuture.allOf(
        transfers.stream()
            .map(transfer -> CompletableFuture.runAsync(() -> work.accept(transfer), tellers))
            .toArray(CompletableFuture<?>[]::new));
  }

  private void strike(Mishap mishap, List<Transfer> transfers, Relay relay) throws Exception {
    switch (mishap) {
      case CUT -> relay.cutBothEnds();
      case CUT_UNSEEN -> relay.cutClients();
      case REQUEST_TIMEOUT -> transfers.forEach(Transfer::timeOut);
      case IDLE_TIMEOUT -> Thread.sleep(SESSION_MILLIS + 100);
      case RESTART -> server.restart();
      case NONE, CUT_AT_ANY_TIME -> {}
    }
  }

  private void audit(String when) {
    GraphTraversalSource g = server.graph.traversal();
    try {
      assertEquals(
          when, ACCOUNTS * OPENING_BALANCE, g.V().values("balance").sum().next().intValue());
      for (int i = 0; i < ACCOUNTS; i++) {
        int received = sum(g.V(account(i)).inE().values("amount"));
        int paid = sum(g.V(account(i)).outE().values("amount"));
        assertEquals(
            when, OPENING_BALANCE + received - paid, g.V(account(i)).values("balance").next());
      }
      assertTrue(when, g.E().label().toSet().containsAll(acknowledged));
    } finally {
      g.tx().rollback();
    }
  }

  private static int sum(Traversal<?, Integer> amounts) {
    return amounts.toStream().mapToInt(Integer::intValue).sum();
  }
}
