package io.tendrilgraph.cli;

import static io.tendrilgraph.cli.FolderCommandTest.run;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.GType;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TransferCommandTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path path(String name) {
    return temporary.getRoot().toPath().resolve(name);
  }

  /** Imports a text into a new folder, and returns a query's answer. */
  private String imported(
      byte[] text, Function<GraphTraversalSource, Traversal<?, ?>> query, String... flags)
      throws IOException {
    Path data = temporary.newFolder().toPath();
    List<Object> words =
        new ArrayList<>(List.of("import", "--data", data, Files.write(path("in.csv"), text)));
    words.addAll(List.of(flags));
    run(0, words.toArray());
    try (TendrilGraph graph = TendrilGraph.open(data)) {
      return query.apply(graph.traversal()).toList().toString();
    }
  }

  private String values(String text, String... flags) throws IOException {
    return imported(text.getBytes(StandardCharsets.UTF_8), g -> g.V().values(), flags);
  }

  private String edges(String text, String... flags) throws IOException {
    return imported(text.getBytes(StandardCharsets.UTF_8), GraphTraversalSource::E, flags);
  }

  @Test
  public void eachFlagSettlesItsQuestion() throws IOException {
    assertEquals("[1234]", values("id;x\n1;1.234", "--decimal", "comma"));
    assertEquals("[1.234]", values("id;x\n1;1.234", "--decimal", "point"));
    assertEquals("[2024-02-01T00:00Z]", values("id,x\n1,01/02/2024", "--dates", "dmy"));
    assertEquals("[2024-01-02T00:00Z]", values("id,x\n1,01/02/2024", "--dates", "mdy"));
    assertEquals("[2024-01-31T12:00Z]", values("id,x:date\n1,45322.5", "--dates", "serial"));
    assertEquals(
        "[Тверь]",
        imported(
            "id,x\n1,Тверь".getBytes(Charset.forName("KOI8-R")),
            g -> g.V().values(),
            "--encoding",
            "KOI8-R"));
    assertEquals(
        "[v[1000], v[2500], v[3]]",
        imported(
            "id\n1.000\n2 500\n3.0".getBytes(StandardCharsets.UTF_8),
            GraphTraversalSource::V,
            "--ids",
            "number"));
    assertEquals(
        "[URL]",
        imported(
            "ID,URL\n1,a".getBytes(StandardCharsets.UTF_8),
            g -> g.V().properties().key(),
            "--keep-case"));
    assertEquals("[a,b]", values("id^x\n1^a,b", "--delimiter", "^"));
    assertEquals("[b]", values("id,7\nid,x\n1,b", "--skip", "1"));
    assertEquals(
        "[1.10]",
        values(
            "Ports\n,code,v\n0,AUS,1.10",
            "--column",
            "1=:IGNORE",
            "--column",
            "CODE=~id",
            "--column",
            "v=v:string"));
    assertEquals(
        "[e[0][a-edge->b]]", edges("x,y\na,b", "--column", "x=~from", "--column", "2=~to"));
    assertEquals("[e[0][a-likes->b]]", edges("a b", "--no-header", "--edge-label", "likes"));
    assertEquals("[e[0][1-3->2]]", edges("1,2,3", "--column", "3=~label"));
    assertEquals(
        "[e[0][1-edge->2], e[1][2-edge->1]]",
        edges(
            "~id,~from,~to\n9,1.0,2\n9,2,1",
            "--new-edge-ids",
            "--create-vertices",
            "--ids",
            "number"));
    assertEquals(
        "[e[0][P:1-edge->Q:1]]",
        edges(":START_ID(P),:END_ID(Q)\n1,1", "--prefix-ids", "--create-vertices"));
    assertEquals(
        "[city]",
        imported(
            "id\n1".getBytes(StandardCharsets.UTF_8),
            g -> g.V().id().is(P.typeOf(GType.STRING)).V().label(),
            "--ids",
            "string",
            "--vertex-label",
            "city"));
  }

  @Test
  public void importsAndExports() throws IOException {
    Path data = path("my data");
    Path in = Files.writeString(path("in.txt"), "1 2\n");
    assertEquals(
        "note: created the vertices that only edges name (2)\nImported 2 vertices and 1 edge into "
            + data,
        run(0, "import", "--data", data, in));
    assertEquals(
        "Exported 2 vertices and 1 edge to " + path("out"),
        run(0, "export", "--data", data, "--format", "csv", path("out")));
    assertEquals(
        "~id,~label,~kind,~from,~to\n1,vertex,vertex,,\n2,vertex,vertex,,\n0,edge,edge,1,2\n",
        Files.readString(path("out")));
    run(0, "export", "--data", data, path("v.csv"), "--edges", path("e.csv"));
    assertEquals("~id,~label,~from,~to\n0,edge,1,2\n", Files.readString(path("e.csv")));
    assertEquals(
        "tendril: " + path("v.csv") + ", line 2: the graph already has the vertex with the id '1'",
        run(1, "import", "--data", data, path("v.csv")));
    assertTrue(
        run(1, "export", "--data", data, path("no/g.json")).endsWith("its folder does not exist"));
    TendrilGraph owner = TendrilGraph.open(data);
    try (owner) {
      assertEquals(
          "tendril: " + data + " is already open in this process",
          run(1, "import", "--data", data, in));
    }
  }

  @Test
  public void aMistakeGetsOneLineAndCreatesNothing() throws IOException {
    Path data = path("data");
    Path in = Files.writeString(path("in.csv"), "id\n1");
    for (String output :
        List.of(
            run(1, "import", "--data", data, path("gone.csv")),
            run(1, "import", "--data", data, temporary.getRoot()),
            run(1, "import", "--data", data, in, "--column", "absent=~label"),
            run(1, "import", "--data", in, in),
            run(2, "import", "--data", data),
            run(2, "import", "--data", data, in, "--encoding", "klingon"),
            run(2, "import", "--data", data, in, "--delimiter", "ab"),
            run(2, "import", "--data", data, in, "--vertex-label", ""),
            run(1, "export", "--data", data, path("g.json")),
            run(2, "export", "--data", data, path("g.kryo")),
            run(2, "export", "--data", data, path("g.json"), "--edges", path("e.json")))) {
      assertTrue(output, output.startsWith("tendril: ") && output.lines().count() == 1);
    }
    assertArrayEquals(new String[] {"in.csv"}, temporary.getRoot().list());
  }

  @Test
  public void theBarIsRedrawnWhenItGrowsAndThenWiped() {
    StringWriter terminal = new StringWriter();
    try (ProgressBar bar = new ProgressBar("Go", new PrintWriter(terminal))) {
      List.of(0.5, 0.501, 0.4).forEach(bar::accept);
    }
    assertEquals(
        "\rGo [" + "#".repeat(20) + " ".repeat(20) + "] 50%\r" + " ".repeat(49) + "\r",
        terminal.toString());
  }
}
