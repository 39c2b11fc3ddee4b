package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs {@code bin/tendril serve} from the distribution. */
public class ServeIT {
  private static final int ENDED_BY_SIGTERM = 143;

  @Rule public final TemporaryFolder files = new TemporaryFolder();

  private static Command serve(String... options) {
    return Command.tendril("serve", "--port", "0").with(options);
  }

  @Test
  public void servesTheSampleQuietlyAndKeepsItOverARestart() throws Exception {
    for (Path jdk : Command.jdks()) {
      Command serve =
          serve(
                  "--sample",
                  "air-routes",
                  "--data",
                  new File(files.newFolder(), "my data").getPath())
              .env("JAVA_HOME", jdk.toString());
      try (Command.Running server = serve.start()) {
        Http http = Http.to(server.awaitPort());
        String suggestion = server.await("(curl .*)\n");
        assertEquals("==>98", Command.of("sh", "-c", suggestion + " -s").run().output());
        assertEquals(200, http.gremlin("g.addV('mine')").status());
        assertEquals(ENDED_BY_SIGTERM, server.stop().assertNoWarning().exitCode());
      }
      try (Command.Running server = serve.start()) {
        Http http = Http.to(server.awaitPort());
        assertEquals("[3750]", http.gremlin("g.V().count()").data());
        assertEquals("[57645]", http.gremlin("g.E().count()").data());
        assertFalse(server.output(), server.output().contains("Loading"));
      }
    }
  }

  @Test
  public void sigtermWritesAGraphsFirstSegment() throws Exception {
    File data = files.newFolder();
    try (Command.Running server = serve("--data", data.getPath()).start()) {
      assertEquals(200, Http.to(server.awaitPort()).gremlin("g.addV('mine')").status());
      server.stop().assertNoWarning();
    }
    assertEquals(1, data.list((folder, name) -> name.startsWith("segment-")).length);
  }

  @Test
  public void withoutDataItSaysSoAndSigtermRemovesTheFolderEvenInMidTransaction() throws Exception {
    File temporary = files.newFolder();
    Command serve =
        serve().env("JAVA_OPTS", Command.QUICK_START + " -Djava.io.tmpdir=" + temporary);
    try (Command.Running server = serve.start();
        RawSocket client = RawSocket.open(server.awaitPort())) {
      assertTrue(server.output(), server.output().contains("temporary folder"));
      assertEquals(200, client.inSession("open", "g.addV()"));
      client.send("", Map.of("gremlin", "g.addV().repeat(identity())"));
      assertEquals(1, temporary.list().length);
      server.stop().assertNoWarning();
    }
    assertEquals(List.of(), List.of(temporary.list()));
  }

  @Test
  public void aQueryThatWouldFillTheHeapIsStoppedBeforeItDoes() {
    Command serve =
        serve("--sample", "air-routes").env("JAVA_OPTS", "-Xmx256m -XX:+ExitOnOutOfMemoryError");
    try (Command.Running server = serve.start()) {
      Http http = Http.to(server.awaitPort());
      String paths = "g.V().repeat(out('route')).times(6).path()";
      for (String query : List.of(paths + ".fold()", paths, "g.V().out().out().fold()")) {
        Http.Answer refusal = http.gremlin(query);
        assertEquals(refusal.body(), 400, refusal.status());
        assertTrue(refusal.body(), refusal.body().matches("(?i).*(memory|maxResultSize).*"));
      }
      assertEquals("[3749]", http.gremlin("g.V().count()").data());
      server.stop().assertNoWarning();
    }
  }

  @Test
  public void aFolderInUseOrHoldingOtherDataIsLeftAlone() throws Exception {
    Path data = files.newFolder().toPath();
    try (Graph graph = TendrilGraph.open(data)) {
      graph.addVertex("mine");
      graph.tx().commit();
      serve("--data", data.toString()).run().assertOneLine(1, data.toString());
    }
    serve("--data", data.toString(), "--sample", "air-routes")
        .run()
        .assertOneLine(1, "another graph");
    try (Graph graph = TendrilGraph.open(data)) {
      assertEquals(List.of("mine"), graph.traversal().V().label().toList());
    }
  }

  @Test
  public void aMistakeGetsOneLineAndCreatesNothing() throws Exception {
    String data = new File(files.getRoot(), "data").getPath();
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = String.valueOf(taken.getLocalPort());
      Command.tendril("serve", "--data", data, "--port", port)
          .run()
          .assertOneLine(1, "port " + port);
    }
    serve("--data", data, "--sample", "modern").run().assertOneLine(2, "only air-routes");
    Command.tendril().run().assertOneLine(2, "tendril --help");

    Path config = Files.writeString(files.newFile().toPath(), "port: 1\nprot: 2\n");
    serve("--data", data, "--config", config.toString()).run().assertOneLine(1, "line 2");
    assertFalse(new File(data).exists());

    serve("--data", config.toString()).run().assertOneLine(1, config.toString());
  }
}
