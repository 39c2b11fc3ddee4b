package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.junit.ClassRule;
import org.junit.Test;

/** Clients that are many, idle or slow to read do not stall the server. */
public class ConnectionTest {
  private static final String HEALTH = "GET /v1/health HTTP/1.1\r\nConnection: close\r\n\r\n";
  private static final int RESULTS = 300;
  private static final String LARGE_ANSWER =
      "g.inject(1).repeat(constant('" + "x".repeat(100_000) + "')).emit().times(" + RESULTS + ")";

  @ClassRule
  public static final RunningServer NARROW =
      RunningServer.with(
          settings -> {
            settings.tendril.maxConnections = 2;
          });

  @ClassRule
  public static final RunningServer ONE_WORKER =
      RunningServer.with(
          settings -> {
            settings.gremlinPool = 1;
            settings.evaluationTimeout = 0;
            settings.tendril.maxResultSize = 100 << 20;
            settings.idleConnectionTimeout = 0;
          });

  @ClassRule
  public static final RunningServer IMPATIENT =
      RunningServer.with(
          settings -> {
            settings.evaluationTimeout = 0;
            settings.tendril.maxResultSize = 100 << 20;
            settings.idleConnectionTimeout = 600;
            settings.keepAliveInterval = 100;
          });

  private static Socket connect(RunningServer server) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(4096);
    socket.setSoTimeout(60_000);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port()));
    return socket;
  }

  private static String post(String script) {
    String body = Http.JSON.valueToTree(Map.of("gremlin", script)).toString();
    return "POST / HTTP/1.1\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
  }

  private static void send(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  public void pastTheLimitAClientIsToldSoUntilASilentConnectionMakesWay() throws Exception {
    try (RawSocket driver = RawSocket.open(NARROW.port());
        Socket silent = connect(NARROW)) {
      String answer = NARROW.http.raw(post("g.inject(1)"));
      assertTrue(answer, answer.contains(" 429 ") && answer.contains("tendril.maxConnections"));
      assertTrue(NARROW.http.raw(HEALTH).contains(" 200 "));
      while (NARROW.http.gremlin("g.inject(1)").status() == 429) {
        Thread.sleep(50);
      }
      assertEquals(-1, silent.getInputStream().read());
      assertEquals(200, driver.inSession("kept", "g.inject(1)"));
    }
  }

  @Test
  public void idleConnectionsAreClosedButNotThoseOfDriversOrOfRequestsUnderWay() throws Exception {
    CountDownLatch idleOnesAreGone = new CountDownLatch(1);
    String wait = Hook.register(IMPATIENT.graph, () -> await(idleOnesAreGone));
    CompletableFuture<Http.Answer> slow =
        CompletableFuture.supplyAsync(
            () -> IMPATIENT.http.gremlin("g.inject(1).call('" + wait + "')"));
    try (RawSocket driver = RawSocket.open(IMPATIENT.port());
        RawSocket unused = RawSocket.open(IMPATIENT.port());
        Socket silent = connect(IMPATIENT)) {
      assertEquals(204, driver.inSession("idle", "g.tx().rollback()"));
      assertEquals(-1, silent.getInputStream().read());
      assertNotNull(unused.next());
      driver.awaitPings(15);
      assertEquals(200, driver.inSession("idle", "g.inject(1)"));
    } finally {
      idleOnesAreGone.countDown();
    }
    assertEquals("[1]", slow.join().data());
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new TraversalInterruptedException();
    }
  }

  @Test
  public void healthDoesNotWaitForAWorker() throws Exception {
    Hook.Ending ending = new Hook.Ending(ONE_WORKER.graph);
    try (Socket socket = connect(ONE_WORKER)) {
      String endless = post("g.addV().call('" + ending.service + "').repeat(identity())");
      // With a second request waiting, the server must still see the client leave.
      send(socket, endless + post("g.inject(1)"));
      ending.called.get(60, TimeUnit.SECONDS);
      assertTrue(ONE_WORKER.http.raw(HEALTH).endsWith("{\"status\":\"ok\"}"));
    }
    ending.assertRolledBack();
  }

  @Test
  public void aWebSocketThatStopsReadingDoesNotHoldUpOthers() throws Exception {
    try (RawSocket stalled = RawSocket.open(ONE_WORKER.port())) {
      stalled.stopReading();
      stalled.send("", Map.of("gremlin", LARGE_ANSWER, "batchSize", 1));
      assertEquals("[1]", ONE_WORKER.http.gremlin("g.inject(1)").data());
      assertEquals("[1]", ONE_WORKER.http.gremlin("g.inject(1)").data());
    }
  }

  /** Once the server has closed its end, writing to it fails. */
  @Test
  public void anAnswerThatIsNotReadIsDroppedWithItsConnection() throws Exception {
    try (Socket socket = connect(IMPATIENT)) {
      send(socket, post(LARGE_ANSWER));
      assertEquals('H', socket.getInputStream().read());
      assertThrows(
          SocketException.class,
          () -> {
            for (int i = 0; i < 600; i++) {
              send(socket, "\r\n");
              Thread.sleep(100);
            }
          });
    }
  }

  @Test
  public void aClientThatReadsSlowlyGetsItsWholeAnswer() throws Exception {
    try (Socket socket = connect(IMPATIENT)) {
      send(socket, post(LARGE_ANSWER));
      for (int i = 0; i < RESULTS; i++) {
        assertEquals(100_000, socket.getInputStream().readNBytes(100_000).length);
        Thread.sleep(6);
      }
    }
  }
}
