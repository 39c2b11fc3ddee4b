package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.server.PasswordAuthenticator;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.structure.StoreGraph;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.RuleChain;
import org.junit.rules.TemporaryFolder;

public class HealthTest {
  private static final String[] CREDENTIALS = {"Authorization", "Bearer secret"};

  private final TemporaryFolder files = new TemporaryFolder();
  private final RunningServer server =
      RunningServer.with(
              settings -> {
                settings.gremlinPool = 1;
                settings.evaluationTimeout = 0;
                settings.authentication.authenticator = PasswordAuthenticator.class.getName();
                settings.authentication.config = Map.of("tokens", Map.of("probe", "secret"));
              })
          .over(FragileGraph::new);

  @Rule public final RuleChain rules = RuleChain.outerRule(files).around(server);

  private volatile boolean syncsFail;

  private final class FragileGraph extends StoreGraph {
    FragileGraph() {
      super(
          new MapConfiguration(Map.of("gremlin.tendril.directory", files.getRoot().toString())),
          folder -> fragile(Disk.class, new LocalDisk(folder)));
    }

    @Override
    protected StoreGraph newThreadedView() {
      throw Transaction.Exceptions.threadedTransactionsNotSupported();
    }
  }

  private <D> D fragile(Class<D> type, D real) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (syncsFail && method.getName().equals("sync")) {
                throw new IOException("the disk is broken");
              }
              try {
                Object result = method.invoke(real, arguments);
                return result instanceof DiskFile file ? fragile(DiskFile.class, file) : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }

  private Http.Answer health() {
    return server.http.send("GET", "/v1/health", "", CREDENTIALS);
  }

  @Test
  public void namesTheCauseWhenTheStoreCannotWriteEvenWithEveryWorkerBusy() throws Exception {
    assertEquals(200, health().status());
    syncsFail = true;
    assertEquals(500, server.http.gremlin("g.addV()", CREDENTIALS).status());
    assertEquals("[0]", server.http.gremlin("g.V().count()", CREDENTIALS).data());

    try (RawSocket socket = RawSocket.open(server.port(), CREDENTIALS)) {
      socket.send("", Map.of("gremlin", "g.inject(1).repeat(identity())"));
      // Answered in its own thread, so the endless request has been handed over by then.
      assertEquals(200, socket.inSession("marker", "''"));
      Http.Answer answer = health();
      assertEquals(503, answer.status());
      assertEquals("store_unavailable", answer.json().get("error").asText());
      assertTrue(answer.body(), answer.body().contains("the disk is broken"));
      assertEquals(401, server.http.send("GET", "/v1/health", "").status());
    }
  }
}
