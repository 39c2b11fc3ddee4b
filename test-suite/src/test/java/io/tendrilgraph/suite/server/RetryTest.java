package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** The server runs a request again after a conflict, if the request is a whole transaction. */
public class RetryTest {
  @ClassRule public static final RunningServer SERVER = RunningServer.with(settings -> {});

  private static Doors doors;

  private final String id = UUID.randomUUID().toString();
  private final AtomicInteger runs = new AtomicInteger();
  private String rival;

  @BeforeClass
  public static void connect() {
    doors = new Doors(SERVER);
  }

  /** The rival wins against each request's first run, and leaves its second alone. */
  @Before
  public void addAContestedVertex() {
    SERVER.graph.addVertex(T.id, id);
    SERVER.graph.tx().commit();
    Runnable write =
        () -> {
          SERVER.graph.traversal().V(id).property("n", UUID.randomUUID()).iterate();
          SERVER.graph.tx().commit();
        };
    rival =
        Hook.register(
            SERVER.graph,
            () -> {
              if (runs.incrementAndGet() % 2 == 1) {
                CompletableFuture.runAsync(write).join();
              }
            });
  }

  private String contestedWrite() {
    return "g.V('%s').property('n', 0).call('%s').addV('%s').constant(1)".formatted(id, rival, id);
  }

  private Http.Answer run(String language, String query, Map<String, Object> parameters) {
    Map<String, Object> body = Map.of("query", query, "parameters", parameters);
    return SERVER.http.send("POST", "/v1/run/" + language, Http.JSON.valueToTree(body).toString());
  }

  @Test
  public void onEveryWayInTheWriteHappensOnceAndIsAnsweredOnce() {
    doors.assertScriptGives("[1]", contestedWrite());
    doors.assertTraversalGives(
        "[1]", g -> g.V(id).property("n", 0).call(rival).addV(id).constant(1));
    assertEquals("{\"result\":[1]}", run("gremlin", contestedWrite(), Map.of()).body());
    assertEquals(10, SERVER.committed(id));
    assertEquals(20, runs.get());
  }

  @Test
  public void aScriptThatHasCommittedPartOfItsWorkIsNotRunAgain() {
    String script = "g.addV('" + id + "'); g.tx().commit(); " + contestedWrite();
    assertEquals(409, SERVER.http.gremlin(script).status());
    assertEquals(1, SERVER.committed(id));
  }

  @Test
  public void theLastRequestOfALongerTransactionIsNotRunAgain() throws Exception {
    try (RawSocket socket = RawSocket.open(SERVER.port())) {
      socket.inSession(id, "g.addV('" + id + "')");
      assertEquals(596, socket.inSession(id, contestedWrite() + "; g.tx().commit()"));
    }
    assertEquals(0, SERVER.committed(id));
  }

  @Test
  public void eightClientsUpsertingFiftyKeysAllSucceedAndLeaveFiftyVertices() throws Exception {
    GraphTraversalSource g = Doors.remote(SERVER.cluster(options -> options).connect());
    String script = "g.mergeV([(T.label): '%s', 'key': %d])";
    List<Callable<Object>> clients = new ArrayList<>();
    for (int client = 0; client < 8; client++) {
      int way = client % 3;
      clients.add(
          () -> {
            for (int key = 0; key < 50; key++) {
              if (way == 0) {
                g.mergeV(Map.of(T.label, id, "key", key)).iterate();
              } else {
                String upsert = script.formatted(id, key);
                Http.Answer answer =
                    way == 1 ? SERVER.http.gremlin(upsert) : run("gremlin", upsert, Map.of());
                assertEquals(answer.body(), 200, answer.status());
              }
            }
            return null;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(clients.size());
    try {
      for (Future<Object> client : threads.invokeAll(clients)) {
        client.get();
      }
    } finally {
      threads.shutdownNow();
    }
    assertEquals(50, SERVER.committed(id));
  }
}
