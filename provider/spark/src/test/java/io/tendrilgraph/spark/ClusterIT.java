package io.tendrilgraph.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.computer.ranking.pagerank.PageRankVertexProgram;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.map.ConnectedComponent;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.map.PageRank;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Submits the manual's job, with the manual's settings, to a cluster of two executor JVMs on
 * loopback. Spark's home holds Spark's jars alone, so the rest must come from {@code target/lib}.
 */
public class ClusterIT {
  private static final Path CHECKOUT = Path.of(System.getProperty("tendril.root"));
  private static final Path LIB = CHECKOUT.resolve("provider/spark/target/lib");
  private static final String LIB_JARS = LIB + File.separator + "*";
  private static final Path JVM_OPTIONS = CHECKOUT.resolve("conf/jvm.options");

  @Rule public final TemporaryFolder files = new TemporaryFolder();

  private Path home;

  @Test
  public void theManualsJobGivesTheLocalComputersAnswers() throws Exception {
    home = files.getRoot().toPath();
    Path backup = home.resolve("backup");
    String expected;
    try (TendrilGraph graph = AirRoutes.openAndBackUp(backup)) {
      expected = answers(graph.traversal().withComputer());
    }

    installSpark();
    buildJob();
    Files.writeString(
        home.resolve("job.properties"),
        block("properties")
                .replace("hdfs:///backups/routes", backup.toString())
                .replace("/opt/tendril/lib/*", LIB_JARS)
                .replace("/opt/tendril/jvm.options", JVM_OPTIONS + " -XX:+UseSerialGC")
            + """
            spark.default.parallelism=2
            spark.driver.host=127.0.0.1
            spark.driver.bindAddress=127.0.0.1
            spark.ui.enabled=false
            spark.cores.max=2
            spark.scheduler.minRegisteredResourcesRatio=1
            spark.scheduler.maxRegisteredResourcesWaitingTime=120s
            """
            + ("spark.local.dir=" + home.resolve("scratch")));
    assertEquals(expected, submit().strip());
    assertEquals(expected, block("text").strip());

    try (Stream<Path> logs = Files.walk(home.resolve("work"))) {
      List<Path> executors = logs.filter(file -> file.endsWith("stderr")).toList();
      assertEquals(2, executors.size());
      for (Path log : executors) {
        assertTrue(Files.readString(log).contains(" in stage 0.0 "));
      }
    }
  }

  private static String answers(GraphTraversalSource g) {
    return Stream.of(
            g.V()
                .pageRank()
                .with(PageRank.times, 3)
                .order()
                .by(PageRankVertexProgram.PAGE_RANK, Order.desc)
                .limit(3)
                .values("code")
                .toList(),
            g.V().connectedComponent().values(ConnectedComponent.component).dedup().count().next(),
            g.V().has("code", "AUS").out("route").out("route").dedup().count().next())
        .map(String::valueOf)
        .collect(Collectors.joining("\n"));
  }

  private static String block(String language) throws IOException {
    Matcher block =
        Pattern.compile("```" + language + "\n([^`]*)```")
            .matcher(Files.readString(CHECKOUT.resolve("docs/spark.md")));
    assertTrue(block.find());
    return block.group(1);
  }

  private void installSpark() throws IOException {
    Path jars = Files.createDirectory(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      String name = Path.of(entry).getFileName().toString();
      boolean ours = name.matches("(tendril|tinkergraph)-.*") || Files.exists(LIB.resolve(name));
      if (name.endsWith(".jar") && !ours) {
        Files.createSymbolicLink(jars.resolve(name), Path.of(entry));
      }
    }
  }

  private void buildJob() throws IOException {
    Path source = Files.writeString(home.resolve("Example.java"), block("java"));
    String classes = home.resolve("classes").toString();
    String classPath = System.getProperty("java.class.path");
    runTool("javac", "-proc:none", "-cp", classPath, "-d", classes, source.toString());
    runTool("jar", "cf", home.resolve("job.jar").toString(), "-C", classes, ".");
  }

  private static void runTool(String name, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
  }

  /** As the spark-submit script does: asks the launcher for a command, and runs it. */
  private String submit() throws Exception {
    String launcher =
        run(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                home.resolve("jars") + File.separator + "*",
                "org.apache.spark.launcher.Main",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,1024]",
                "--properties-file",
                "job.properties",
                "--class",
                "Example",
                "job.jar"));
    return run(List.of(launcher.substring(launcher.indexOf("\0\n") + 2).split("\0")));
  }

  private String run(List<String> command) throws Exception {
    Path output = home.resolve("output.txt");
    Path log = home.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectOutput(output.toFile())
            .redirectError(log.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(SPARK|HADOOP|YARN)_.*"));
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", "2.12",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "127.0.0.1"));
    Process process = builder.start();
    try {
      boolean succeeded = process.waitFor(10, TimeUnit.MINUTES) && process.exitValue() == 0;
      String errors = Files.readString(log);
      assertTrue(errors.substring(Math.max(0, errors.length() - 20_000)), succeeded);
      return Files.readString(output);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
