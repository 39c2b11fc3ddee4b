package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.TendrilGraph;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.apache.tinkerpop.gremlin.driver.Client;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.RequestOptions;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.server.GremlinServer;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** TinkerPop's own main class and channelizer, on the two files for them in {@code conf/}. */
public class StockServerIT {
  @Rule public final TemporaryFolder files = new TemporaryFolder();

  @Test
  public void loadsTendrilAsAPlugin() throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Path conf = files.newFolder("conf").toPath();
    Path shipped = Command.DISTRIBUTION.resolve("conf");
    Files.copy(shipped.resolve("tendril.properties"), conf.resolve("tendril.properties"));
    // With one worker, a request meets whatever the one before left on the thread.
    Files.writeString(
        conf.resolve("gremlin-server.yaml"),
        Files.readString(shipped.resolve("gremlin-server.yaml")).replace("8182", "" + port)
            + "gremlinPool: 1\n");
    Command stock =
        Command.of(Command.JDK.resolve("bin/java").toString(), "@" + shipped.resolve("jvm.options"))
            .with("-cp", Command.DISTRIBUTION.resolve("lib") + "/*")
            .with(GremlinServer.class.getName(), "conf/gremlin-server.yaml")
            .in(conf.getParent());

    try (Command.Running server = stock.start()) {
      server.await("(Channel started)");
      Cluster cluster = RunningServer.driver(port).create();
      try {
        write(cluster.connect());
        String labels =
            Http.to(port).gremlin("g.V().label().order()", "Accept", "text/plain").body();
        assertEquals(List.of("==>bytecode", "==>script", "==>tx"), labels.lines().toList());
      } finally {
        cluster.close();
      }
      server.stop();
    }
    try (Graph graph = TendrilGraph.open(conf.resolveSibling("data"))) {
      assertEquals(3, (long) graph.traversal().V().count().next());
    }
  }

  private static void write(Client client) {
    GraphTraversalSource g = Doors.remote(client);
    assertEquals("x", g.addV("bytecode").property("p", "x").next().value("p"));

    Transaction tx = g.tx();
    GraphTraversalSource gtx = tx.begin();
    gtx.addV("tx").iterate();
    tx.commit();

    RequestOptions hasty = RequestOptions.build().timeout(1000).language("gremlin-lang").create();
    String endless = "g.addV('timed out').repeat(identity()).iterate()";
    assertThrows(CompletionException.class, () -> client.submit(endless, hasty).all().join());
    client.submit("g.addV('script')").all().join();
  }
}
