package io.tendrilgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.server.TendrilServer;
import io.tendrilgraph.server.config.ServerSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class QueryCommandTest {
  private static final String PEOPLE =
      "g.addV('person').property(id, 1).property('name', 'Zoë').as('a')"
          + ".addV('person').property(id, 2).property('name', '東京')"
          + ".addE('knows').from('a').property(id, 3).property('weight', 0.5d)";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path data;

  private record Printed(int exitCode, String out, String err) {
    String result() {
      assertEquals(err, 0, exitCode);
      return out.strip();
    }

    void assertFailed(int code, String text) {
      assertEquals(out + err, code, exitCode);
      assertEquals("", out);
      assertEquals(err, 1, err.lines().count());
      assertTrue(err, err.startsWith("tendril: ") && err.contains(text));
    }
  }

  private static Printed tendril(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Printed(exitCode, out.toString(), err.toString());
  }

  private static Printed queryOn(String option, Object place, Object... arguments) {
    return tendril(
        Stream.concat(Stream.of("query", option, place), Arrays.stream(arguments)).toArray());
  }

  private Printed query(Object... arguments) {
    return queryOn("--data", data, arguments);
  }

  private String json(String gremlin) {
    return query("--format", "json", gremlin).result();
  }

  @Before
  public void chooseAFolder() {
    data = temporary.getRoot().toPath().resolve("my graph");
  }

  @Test
  public void onlyAWriteThatSucceedsCreatesAGraph() {
    query("g.V().count()").assertFailed(1, "There is no graph in " + data);
    query("g.V().drop()").assertFailed(1, "There is no graph");
    query("--language", "c8ql", "RETURN 1").assertFailed(1, "There is no graph");
    query("--explain", "g.addV()").assertFailed(1, "There is no graph");
    query("g.addV().fail('no')").assertFailed(1, "no");
    assertFalse(Files.exists(data));
    assertEquals(
        "note: Created a graph in " + data,
        query("--language", "json-steps", "[{\"AddN\": {\"label\": \"a\", \"properties\": []}}]")
            .err()
            .strip());
    assertEquals("[1]", json("g.V().count()"));
  }

  @Test
  public void allStatementsAreCommittedOrNone() {
    assertEquals("[2]", json("g.addV('a'); g.addV('b').iterate()\n g.V().count().next()"));
    query("g.addV('c').next(); g.V().fail('stop')").assertFailed(1, "stop");
    query("g.addV('c').next(); g.tx().commit()").assertFailed(1, "Leave g.tx() out");
    query("g.addV('c').next(); System.exit(1)").assertFailed(1, "line 1, column");
    assertTrue(
        query("--explain", "g.addV('c').property('p', g.addV('d').label().next()).next()")
            .result()
            .contains("addV("));
    assertEquals("[\"a\",\"b\"]", json("g.V().label().order()"));
  }

  @Test
  public void gremlinResultsAsJson() {
    assertEquals(
        "[{\"id\":3,\"label\":\"knows\",\"from\":1,\"to\":2,\"properties\":{\"weight\":0.5}}]",
        json(PEOPLE));
    assertEquals(
        "[{\"id\":1,\"label\":\"person\",\"properties\":{\"name\":[\"Zoë\",\"Z\"]}}]",
        json("g.V(1).property(list, 'name', 'Z')"));
    assertEquals("[[1,2]]", json("g.V(1).out().path().by(id)"));
    assertEquals("[{\"key\":\"weight\",\"value\":0.5}]", json("g.E().properties()"));
    assertEquals(
        "[[{\"key\":\"id\",\"value\":2},{\"key\":\"label\",\"value\":\"person\"},{\"key\":\"id\",\"value\":\"mine\"}]]",
        json("g.V(2).property('id', 'mine').elementMap('id')"));
    assertEquals(
        "[null,\"NaN\",0.10000000000000000000010]",
        json("g.inject(null, NaN, 0.10000000000000000000010m)"));
    assertEquals("[]", json("g.V(9)"));
  }

  @Test
  public void aTableLinesUp() {
    query(PEOPLE).result();
    assertEquals(
        "name  n\n----  -\nZoë   1\n東京  0",
        query("g.V().order().by(id).project('name', 'n').by('name').by(out().count())").result());
    assertEquals("1\n2", query("g.V().id().order()").result());
    assertEquals("(no results)", query("g.V(9)").result());
    assertEquals(
        "result:\ncount\n-----\n2",
        query("--language", "json-steps", "[{\"N\": \"All\"}, \"Count\"]").result());
    String manyKeys =
        query("g.inject('abcdefghijklmnopqrstuvwxyz').split('').unfold().groupCount()").result();
    assertTrue(manyKeys, manyKeys.startsWith("key  value\n---  -----\na    1\n"));
  }

  @Test
  public void controlCharactersNeverReachTheTerminal() {
    String text = "a\u001B[2J\r\n\u009B\u202E";
    String shown = "a\\u001B[2J\\r\\n\\u009B\\u202E";
    query(PEOPLE).result();
    assertEquals(
        shown + "\n" + shown,
        query("--param", "t=" + text, "g.V().property('t', t).values('t')").result());
    assertTrue(query("g.V().values('t').groupCount()").result().startsWith(shown + "\n-"));
    String json = query("--format", "json", "g.V(1).values('t')").result();
    assertEquals("[\"" + shown + "\"]", json);
    assertEquals(text, AnswerJson.read(json).get(0).asText());
    query("g.V().fail('\u001B[2J')").assertFailed(1, "\\u001B[2J");
  }

  @Test
  public void aFileMayBeInAnyUnicodeEncoding() throws IOException {
    query(PEOPLE).result();
    String text = "// Who?\r\ng.V().has('name', 'Zoë')\r\n  .id()\r\n";
    Path file = temporary.newFile().toPath();
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        Files.writeString(file, mark + text, Charset.forName(encoding));
        assertEquals(encoding, "1", query("--file", file).result());
      }
    }
    Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    query("--file", file).assertFailed(1, "line 2: the text is not UTF-8");
    assertEquals("1", query("--file", file, "--encoding", "windows-1252").result());
  }

  @Test
  public void aServerPrintsWhatAFolderDoes() {
    query(PEOPLE).result();
    List<List<String>> queries =
        List.of(
            List.of("g.V().order().by(id)"),
            List.of(
                "--format",
                "json",
                "--param-json",
                "both_ends=[1,2]",
                "--param-json",
                "n=1",
                "g.V(both_ends).outE().limit(n)"),
            List.of("--explain", "g.V().repeat(out()).emit()"),
            List.of(
                "--language",
                "C8QL",
                "--param",
                "n=Zoë",
                "FOR p IN person FILTER p.name == @n RETURN 1 / 0"),
            List.of("--language", "c8ql", "--explain", "FOR p IN person RETURN p"),
            List.of("g.addV().next(); g.V().nope()"),
            List.of("g.addV().fail('stop')"),
            List.of("--format", "json", "g.V().count()"));
    List<Printed> local = queries.stream().map(words -> query(words.toArray())).toList();
    assertEquals(List.of(0, 0, 0, 0, 0, 1, 1, 0), local.stream().map(Printed::exitCode).toList());
    assertEquals("null", local.get(3).result());
    assertTrue(local.get(3).err(), local.get(3).err().startsWith("warning: "));
    assertEquals(
        local.get(4).result(),
        query(
                "g.call('tendril.query', [language: 'c8ql', explain: true, query: 'FOR p IN person RETURN p'])")
            .result());

    ServerSettings settings = new ServerSettings();
    settings.port = 0;
    settings.tendril.allowGroovy = true;
    settings.tendril.maxResultSize = 10_000;
    try (TendrilServer server = TendrilServer.start(TendrilGraph.open(data), settings)) {
      String address = server.webSocketAddress();
      assertEquals(
          local,
          queries.stream().map(words -> queryOn("--server", address, words.toArray())).toList());
      queryOn("--server", address, "1 + 1").assertFailed(1, "not valid Gremlin");
      queryOn("--server", address, "g.io('" + data + ".json').write()").assertFailed(1, "allowIo");
      queryOn("--server", address, "g.addV().repeat(identity()).emit()")
          .assertFailed(1, "maxResultSize");
      queryOn("--server", server.httpAddress() + "/other", "g.V()")
          .assertFailed(1, "There is no route");
      queryOn("--server", "127.0.0.1:" + server.port(), "g.addV()").result();
      query("g.V()").assertFailed(1, "already open");
    }
    assertEquals("[3]", json("g.V().count()"));
  }

  @Test
  public void eachMistakeGetsOneLine() throws IOException {
    Path file = temporary.newFile().toPath();
    queryOn("--data", file, "g.addV()").assertFailed(1, file + " is a file that is in the way");
    query("g.V().next()").assertFailed(1, "has no results");
    query("--language", "c8q", "x").assertFailed(2, "Did you mean \"c8ql\"?");
    query("--set", "snyc=false", "g.addV()")
        .assertFailed(2, "Did you mean \"gremlin.tendril.sync\"?");
    query("--set", "sync=maybe", "g.addV()").assertFailed(1, "true or false");
    query("--file", data).assertFailed(1, data + " does not exist");
    query("--file", data, "g.V()").assertFailed(2, "not both");
    query(" ").assertFailed(2, "is empty");
    query("g.V()", ".count()").assertFailed(2, "needs quotes");
    query("g.addV('\uFFFD')").assertFailed(2, "locale");
    query("--param", "ids=1", "g.V(ids)").assertFailed(1, "'ids' is a word of Gremlin");
    query("--param", "a", "g.V()").assertFailed(2, "NAME=VALUE");
    query("--param", "a=1", "--param-json", "a=1", "g.V()").assertFailed(2, "twice");
    query("--param-json", "a=b", "g.V()").assertFailed(2, "--param-json a: Not JSON");
    query("--user", "admin", "g.V()").assertFailed(2, "need --server");
    tendril("query", "g.V()").assertFailed(2, "--data DIR or --server URL");
    queryOn("--data", "", "g.addV()").assertFailed(2, "the name is empty");
    tendril("qeury").assertFailed(2, "Did you mean \"query\"?");
    tendril("check", "--dta", data).assertFailed(2, "Did you mean --data?");
    assertFalse(Files.exists(data));
  }

  @Test
  public void aServerThatIsNotThereGetsOneLine() throws IOException {
    // Bound, so that nothing else has the port, but not listening.
    try (Socket silent = new Socket()) {
      silent.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      queryOn("--server", "127.0.0.1:" + silent.getLocalPort(), "g.V()")
          .assertFailed(1, "Cannot connect to http://127.0.0.1:");
    }
  }

  @Test
  public void aPasswordAmongTheArgumentsIsRefusedAndNotRepeated() {
    for (Printed printed :
        List.of(
            queryOn("--server", "http://admin:secret@127.0.0.1:0", "g.V()"),
            query("--password=secret", "g.V()"))) {
      assertEquals(2, printed.exitCode());
      assertFalse(printed.err(), printed.err().contains("secret"));
    }
  }

  @Test
  public void everyCommandHasHelpWithItsExitCodes() {
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      String help = tendril("help", command).result();
      assertTrue(help, help.contains("Usage: tendril " + command) && help.contains("Exit codes:"));
    }
    assertTrue(tendril("query", "--help").result().contains("typeql"));
  }
}
