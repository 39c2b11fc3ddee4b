package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.TendrilGraph;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs the manual's examples with curl, the Java driver and the real console, as processes. */
public class ManualIT {
  private static final String PROMPT = "gremlin> ";
  private static final List<String> LANGUAGE_PAGES =
      List.of("walk.md", "c8ql.md", "surrealql.md", "typeql.md", "helixql.md");

  @ClassRule public static final RunningServer SERVER = RunningServer.with(settings -> {});

  @Rule public final TemporaryFolder files = new TemporaryFolder();

  @BeforeClass
  public static void load() {
    SERVER.loadSample();
  }

  @Test
  public void curl() throws IOException {
    List<Manual.Example> examples =
        new ArrayList<>(Manual.examples("server.md", "sh", SERVER.port()));
    examples.addAll(Manual.examples("json-steps.md", "sh", SERVER.port()));
    examples.addAll(Manual.examples("../README.md", "sh", SERVER.port()));
    for (String page : LANGUAGE_PAGES) {
      examples.addAll(Manual.examples(page, "sh", SERVER.port()));
    }
    for (Manual.Example example : examples) {
      String output = Command.of("sh", "-c", example.code()).run().assertSucceeded().output();
      String anyId = "\\p{XDigit}{8}-[-\\p{XDigit}]{27}";
      assertEquals(example.output().replaceAll(anyId, ""), output.strip().replaceAll(anyId, ""));
    }
  }

  @Test
  public void importAndExport() throws IOException {
    runShellExamples("import-export.md");
  }

  @Test
  public void theCommandLine() throws IOException {
    runShellExamples("command-line.md");
  }

  private void runShellExamples(String page) throws IOException {
    Path folder = files.getRoot().toPath();
    Files.createSymbolicLink(folder.resolve("bin"), Command.DISTRIBUTION.resolve("bin"));
    for (Manual.Example example : Manual.examples(page, "sh", SERVER.port())) {
      Command shell =
          Command.of("sh", "-c", example.code())
              .in(folder)
              .env("JAVA_HOME", Command.JDK.toString())
              .env("JAVA_OPTS", Command.QUICK_START);
      assertEquals(example.output(), shell.run().output().strip());
    }
  }

  @Test
  public void theJavaDriverNeedsNoTendrilJar() throws IOException {
    String classPath;
    try (Stream<Path> jars = Files.list(Command.DISTRIBUTION.resolve("lib"))) {
      classPath =
          jars.filter(jar -> !jar.getFileName().toString().startsWith("tendril"))
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator));
    }
    runJavaExamples("drivers.md", classPath);
  }

  @Test
  public void theGraphComputer() throws IOException {
    runJavaExamples(
        "graph-computer.md", Command.DISTRIBUTION.resolve("lib") + File.separator + "*");
  }

  @Test
  public void embeddedUse() throws IOException {
    runJavaExamples("embedded.md", Command.DISTRIBUTION.resolve("lib") + File.separator + "*");
  }

  @Test
  public void theLanguagesFromJava() throws IOException {
    for (String page : LANGUAGE_PAGES) {
      runJavaExamples(page, Command.DISTRIBUTION.resolve("lib") + File.separator + "*");
    }
  }

  private void runJavaExamples(String page, String classPath) throws IOException {
    for (Manual.Example example : Manual.examples(page, "java", SERVER.port())) {
      Path source =
          Files.writeString(files.newFolder().toPath().resolve("Example.java"), example.code());
      Command.Outcome outcome =
          Command.of(
                  Command.JDK.resolve("bin/java").toString(),
                  "@" + Command.DISTRIBUTION.resolve("conf/jvm.options"))
              .with(
                  "-Dorg.slf4j.simpleLogger.defaultLogLevel=error",
                  "-cp",
                  classPath,
                  source.toString())
              .run();
      assertEquals(example.output(), outcome.assertSucceeded().output().strip());
    }
  }

  @Test
  public void theConsoleOnTheSampleAndOnAServer() throws IOException {
    List<String> transcript = Manual.transcript("console.md", SERVER.port());
    String typed =
        transcript.stream()
            .filter(line -> line.startsWith(PROMPT))
            .map(line -> line.substring(PROMPT.length()) + "\n")
            .collect(Collectors.joining());
    Files.writeString(
        files.newFolder("conf").toPath().resolve("remote.yaml"),
        Files.readString(Command.DISTRIBUTION.resolve("conf/remote.yaml"))
            .replace("8182", String.valueOf(SERVER.port())));

    for (Path jdk : Command.jdks()) {
      Command.Outcome outcome =
          console("--sample", "air-routes").env("JAVA_HOME", jdk.toString()).typing(typed).run();
      assertEquals(
          results(transcript.stream()),
          results(outcome.assertSucceeded().assertNoWarning().output().lines()));
    }
  }

  /** What the console says on connecting depends on how the machine names its loopback. */
  private static List<String> results(Stream<String> lines) {
    return lines
        .map(line -> line.replaceAll("\u001B\\[[;\\d]*m", ""))
        .filter(line -> line.startsWith("==>"))
        .map(line -> line.replaceAll("^(==>Configured) .*", "$1"))
        .toList();
  }

  @Test
  public void theConsoleKeepsWhatWasCommittedAndNoMore() throws Exception {
    Path data = files.getRoot().toPath().resolve("my data");
    String typed =
        """
        graph instanceof TendrilGraph
        g.addV('kept').iterate()
        g.tx().commit()
        g.addV('left open').label()
        :exit
        """;
    Command.Outcome outcome = console("--data", data.toString()).typing(typed).run();
    assertEquals(
        List.of("==>true", "==>null", "==>left open"),
        results(outcome.assertSucceeded().output().lines()));
    try (Graph graph = TendrilGraph.open(data)) {
      assertEquals(List.of("kept"), graph.traversal().V().label().toList());
    }
  }

  /** The console keeps its history and preferences in the user's home, here a temporary one. */
  private Command console(String... options) {
    return Command.tendril("console")
        .with(options)
        .in(files.getRoot().toPath())
        .env("JAVA_OPTS", Command.QUICK_START + " -Duser.home=" + files.getRoot());
  }
}
