package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.codahale.metrics.Gauge;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.driver.Client;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.Result;
import org.apache.tinkerpop.gremlin.driver.exception.ResponseException;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.server.util.MetricManager;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.apache.tinkerpop.gremlin.util.message.ResponseStatusCode;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** The server has one worker, so whatever a request left on its thread would show in the next. */
public class TransactionTest {
  @ClassRule
  public static final RunningServer SERVER =
      RunningServer.with(
          settings -> {
            settings.gremlinPool = 1;
            settings.evaluationTimeout = 0;
          });

  private static Doors doors;
  private static Cluster cluster;
  private static GraphTraversalSource g;

  @BeforeClass
  public static void connect() {
    doors = new Doors(SERVER);
    cluster = SERVER.cluster(options -> options);
    g = Doors.remote(cluster.connect());
  }

  @Test
  public void aRequestCommitsByItself() {
    g.addV("auto").iterate();
    assertEquals(1, SERVER.committed("auto"));
    assertEquals("[\"x\"]", SERVER.http.gremlin("g.addV('auto').constant('x')").data());
    assertEquals(2, SERVER.committed("auto"));
  }

  @Test
  public void theGraphsStatisticsAreInTheServersRegistry() {
    long commits = metric("commits");
    long checkpoints = metric("checkpoints");
    g.addV("counted").iterate();
    g.call("tendril.checkpoint").iterate();
    assertEquals(commits + 1, metric("commits"));
    assertTrue(metric("checkpoints") > checkpoints);
    assertTrue(metric("segments") > 0 && metric("segmentBytes") > 0);
  }

  private static long metric(String name) {
    Gauge<?> gauge = MetricManager.INSTANCE.getRegistry().getGauges().get("tendril.graph." + name);
    return ((Number) gauge.getValue()).longValue();
  }

  @Test
  public void noRequestLeavesAnOldSnapshotForTheNext() {
    List<String> before = List.of("g.V()", "g.V().fail()", "g.V().next()", "g.V().limit(1)");
    for (int i = 0; i < before.size(); i++) {
      SERVER.http.gremlin(before.get(i));
      SERVER.graph.addVertex("fresh");
      SERVER.graph.tx().commit();
      doors.assertScriptGives("[" + (i + 1) + "]", "g.V().hasLabel('fresh').count()");
    }
  }

  @Test
  public void aFailedRequestLeavesNoWritesForTheNextToCommit() {
    doors.assertScriptFails("halt", "g.addV('failed').fail('halt')");
    doors.assertTraversalFails("halt", g -> g.addV("failed").fail("halt"));
    doors.assertScriptFails(
        "evaluationTimeout (50 ms)",
        "g.with('evaluationTimeout', 50).addV('failed').repeat(identity()).iterate()");
    Doors.assertFails(
        "a result of no known type",
        "cannot be serialized",
        () -> cluster.connect().submit("g.addV('failed').iterate(); g").all().join());
    doors.assertScriptGives("[1]", "g.addV('after').count()");
    assertEquals(0, SERVER.committed("failed"));
  }

  @Test
  public void aWriteThatKeepsLosingAtCommitGivesNoResultsAndCanBeRetried() {
    g.addV("contested").property(T.id, "c").property("n", 0).iterate();
    String rival =
        Hook.register(
            SERVER.graph,
            () ->
                CompletableFuture.runAsync(
                        () -> {
                          SERVER
                              .graph
                              .traversal()
                              .V("c")
                              .property("n", UUID.randomUUID())
                              .iterate();
                          SERVER.graph.tx().commit();
                        })
                    .join());
    long conflicts = metric("conflicts");
    List<Integer> manyBatches = IntStream.range(0, 5000).boxed().toList();

    ResponseException lost =
        (ResponseException)
            Doors.assertFails(
                "the first result",
                "",
                () -> g.V("c").property("n", -1).call(rival).constant(manyBatches).unfold().next());
    assertEquals(ResponseStatusCode.SERVER_ERROR_TEMPORARY, lost.getResponseStatusCode());
    assertEquals(
        409, SERVER.http.gremlin("g.V('c').property('n', -1).call('" + rival + "')").status());
    assertEquals("a try and ten retries each", conflicts + 22, metric("conflicts"));
    assertFalse(g.V("c").has("n", -1).hasNext());
    assertEquals(-1, g.V("c").property("n", -1).values("n").next());
  }

  @Test
  public void aWriteThatBreaksAUniqueIndexIsNotOfferedARetry() {
    g.call("tendril.index.create", Map.of("label", "one", "property", "key", "unique", true))
        .iterate();
    String write = "g.addV('one').property('key', 1)";
    assertEquals(200, SERVER.http.gremlin(write).status());
    assertEquals(400, SERVER.http.gremlin(write).status());
    assertEquals(1, SERVER.committed("one"));
  }

  @Test
  public void aRemoteTransactionIsPrivateUntilItCommits() {
    Transaction tx = g.tx();
    GraphTraversalSource gtx = tx.begin();
    gtx.addV("kept").iterate();
    gtx.addV("kept").iterate();
    assertEquals(2, (long) gtx.V().hasLabel("kept").count().next());
    assertEquals(0, SERVER.committed("kept"));
    tx.commit();
    assertEquals(2, SERVER.committed("kept"));
  }

  @Test
  public void aRemoteTransactionRollsBack() throws Exception {
    Hook.Ending ending = new Hook.Ending(SERVER.graph);
    Transaction tx = g.tx();
    GraphTraversalSource gtx = tx.begin();
    gtx.addV("dropped").call(ending.service).iterate();
    tx.rollback();
    ending.assertRolledBack();
    assertEquals(0, SERVER.committed("dropped"));
  }

  @Test
  public void theRestOfAFailedTransactionCannotBeCommitted() {
    Transaction tx = g.tx();
    GraphTraversalSource gtx = tx.begin();
    gtx.addV("half").iterate();
    Doors.assertFails("the failure", "halt", () -> gtx.addV("half").fail("halt").iterate());
    Doors.assertFails("going on", "was rolled back", () -> gtx.addV("half").iterate());
    Doors.assertFails("the commit", "Nothing was committed", tx::commit);
    assertEquals(0, SERVER.committed("half"));
  }

  @Test
  public void aSessionOutlivesATypoAndKeepsItsParameters() {
    Client session = cluster.connect("typing");
    session.submit("g.addV(kind)", Map.of("kind", "typed")).all().join();
    Doors.assertFails(
        "the typo", "not valid Gremlin", () -> session.submit("g.addV(").all().join());
    session.submit("g.addV(kind)").all().join();
    assertEquals(0, SERVER.committed("typed"));
    session.submit("g.tx().commit()").all().join();
    assertEquals(2, SERVER.committed("typed"));
  }

  @Test
  public void aClientThatDisconnectsLosesItsTransactionAndIsToldOnItsReturn() throws Exception {
    Hook.Ending ending = new Hook.Ending(SERVER.graph);
    try (RawSocket socket = RawSocket.open(SERVER.port())) {
      assertEquals(200, socket.inSession("gone", "g.addV('gone').call('" + ending.service + "')"));
    }
    ending.assertRolledBack();

    Client back = cluster.connect("gone");
    Doors.assertFails("going on", "connection was lost", () -> back.submit("g.V()").all().join());
    back.submit("g.tx().rollback()").all().join();
    Result count = back.submit("g.V().hasLabel('gone').count()").one();
    assertEquals(0, count.getLong());
  }

  @Test
  public void aRequestStopsWhenItsClientDisconnects() throws Exception {
    Hook.Ending ending = new Hook.Ending(SERVER.graph);
    try (RawSocket socket = RawSocket.open(SERVER.port())) {
      socket.send(
          "", Map.of("gremlin", "g.addV('cut').call('" + ending.service + "').repeat(identity())"));
      ending.called.get(60, TimeUnit.SECONDS);
    }
    ending.assertRolledBack();
    assertEquals(0, (long) g.V().hasLabel("cut").count().next());
  }
}
