package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.server.TendrilServer;
import io.tendrilgraph.server.config.ServerSettings;
import io.tendrilgraph.service.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.RuleChain;
import org.junit.rules.TemporaryFolder;

/** A transaction that the server has lost fails until its client rolls back. */
public class LostTransactionTest {
  private static final String READ = "g.V().limit(1).count()";
  private static final String COMMIT = "g.tx().commit()";
  private static final String ROLLBACK = "g.tx().rollback()";
  private static final TemporaryFolder FILES = new TemporaryFolder();
  private static final RunningServer SERVER =
      RunningServer.with(settings -> settings.maxContentLength = 10_000)
          .over(() -> RunningServer.openFolder(folder()));

  @ClassRule public static final RuleChain RULES = RuleChain.outerRule(FILES).around(SERVER);

  private final String session = UUID.randomUUID().toString();

  private static Path folder() {
    return FILES.getRoot().toPath().resolve("graph");
  }

  private static RawSocket connect() {
    return RawSocket.open(SERVER.port());
  }

  private static void assertLost(RawSocket socket, String session, String reason) throws Exception {
    for (String script : List.of(READ, COMMIT, COMMIT, "g.addV('torn'); g.tx().commit()")) {
      String refusal = socket.refusalOf(session, script);
      assertTrue(
          script + ": " + refusal, refusal.matches(".*rolled back because .*" + reason + ".*"));
    }
    assertEquals(204, socket.inSession(session, ROLLBACK));
    assertEquals(200, socket.inSession(session, READ));
    assertEquals(204, socket.inSession(session, COMMIT));
  }

  @Test
  public void aRestartLosesOpenTransactionsAndNoOthers() throws Exception {
    Transaction tx = Doors.remote(SERVER.cluster(options -> options).connect()).tx();
    GraphTraversalSource gtx = tx.begin();
    gtx.addV("torn").iterate();
    try (RawSocket socket = connect()) {
      socket.inSession("read", READ);
      socket.inSession("failed", "g.inject(1).fail()");
      socket.inSession("committed", "g.addV('whole')");
      socket.inSession("committed", COMMIT);
      socket.inSession("rolled back", READ);
      socket.inSession("rolled back", ROLLBACK);
      SERVER.restart();
    }
    try (RawSocket socket = connect()) {
      assertLost(socket, "read", "restarted");
      assertLost(socket, "failed", "restarted");
      assertEquals(200, socket.inSession("committed", READ));
      assertEquals(200, socket.inSession("rolled back", READ));
    }
    Doors.assertFails("going on", "restarted", () -> gtx.addV("torn").iterate());
    Doors.assertFails("the commit", "Nothing was committed", tx::commit);
    tx.rollback();
    assertEquals(0, SERVER.committed("torn"));
  }

  /** The folder as it is while the first request runs is what a kill would leave. */
  @Test
  public void aTransactionIsOnRecordBeforeItsFirstAnswer() throws Exception {
    Path backup = FILES.getRoot().toPath().resolve("backup");
    String file = "server-sessions";
    Folders.backup(folder(), backup);
    String copy =
        Hook.register(
            SERVER.graph,
            () -> {
              try {
                Files.copy(folder().resolve(file), backup.resolve(file));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    try (RawSocket socket = connect()) {
      assertEquals(200, socket.inSession(session, "g.inject(1).call('" + copy + "')"));
    }
    Folders.check(backup);
    ServerSettings settings = new ServerSettings();
    settings.port = 0;
    try (TendrilServer next = TendrilServer.start(RunningServer.openFolder(backup), settings);
        RawSocket socket = RawSocket.open(next.port())) {
      assertLost(socket, session, "restarted");
    }
  }

  @Test
  public void aReaderThatReconnects() throws Exception {
    try (RawSocket socket = connect()) {
      socket.inSession(session, READ);
    }
    try (RawSocket socket = connect()) {
      assertLost(socket, session, "connection");
    }
  }

  @Test
  public void aClientThatIsBackBeforeItsOldConnectionIsSeenToBreak() throws Exception {
    try (RawSocket old = connect();
        RawSocket fresh = connect()) {
      old.inSession(session, "g.addV('torn')");
      assertLost(fresh, session, "another connection");
      assertLost(old, session, "another connection");
    }
    assertEquals(0, SERVER.committed("torn"));
  }

  @Test
  public void aFailedRequestEvenIfItIsTheFirstOrCannotBeRead() throws Exception {
    try (RawSocket socket = connect()) {
      socket.inSession(session, "g.addV('torn').fail('halt')");
      assertLost(socket, session, "halt");

      socket.inSession(session, READ);
      socket.inSession(session, "g.inject(1).fail('halt')");
      assertLost(socket, session, "halt");

      socket.inSession(session, "g.addV('torn')");
      socket.inSession(session, "g.addV('" + "x".repeat(10_000) + "')");
      assertLost(socket, session, "maxContentLength");
    }
  }

  /** The Java driver tries a host by sending these in the session, on a spare connection. */
  @Test
  public void aProbeNeitherLosesATransactionNorClearsALoss() throws Exception {
    try (RawSocket socket = connect();
        RawSocket spare = connect()) {
      socket.inSession(session, READ);
      assertEquals(200, spare.inSession(session, "''"));
      spare.closeSession(session);
      assertEquals(200, socket.inSession(session, READ));

      socket.inSession(session, "g.inject(1).fail('halt')");
      assertEquals(200, spare.inSession(session, "''"));
      spare.closeSession(session);
      assertLost(socket, session, "halt");
    }
  }

  @Test
  public void closingASessionFreesItsNameUnlessWritesAreDropped() throws Exception {
    try (RawSocket socket = connect()) {
      socket.inSession(session, READ);
      socket.closeSession(session);
      assertEquals(200, socket.inSession(session, "g.addV('torn')"));
      socket.closeSession(session);
      assertLost(socket, session, "closed");
    }
  }

  @Test
  public void aFailedCommitEndsTheTransactionOnlyIfTheClientHearsOfIt() throws Exception {
    SERVER.http.gremlin("g.addV().property(id, 'contested')");
    try (RawSocket socket = connect()) {
      loseACommit(socket);
      loseACommit(socket);
    }
    try (RawSocket socket = connect()) {
      assertLost(socket, session, "its commit failed");
    }
  }

  private void loseACommit(RawSocket socket) throws Exception {
    String write = "g.V('contested').property('n', '%s')";
    assertEquals(200, socket.inSession(session, write.formatted(UUID.randomUUID())));
    assertEquals(200, SERVER.http.gremlin(write.formatted(UUID.randomUUID())).status());
    assertEquals(596, socket.inSession(session, COMMIT));
  }
}
