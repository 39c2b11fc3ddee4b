package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Installs a copy of the sources, and runs a separate project that needs only the provider. */
public class ConsumerIT {
  private static final Set<String> NOT_SOURCES =
      Set.of("target", ".git", "node_modules", "data", "test");

  @Rule public final TemporaryFolder files = new TemporaryFolder();

  private final List<Path> links = new ArrayList<>();

  @Test
  public void aProjectThatDependsOnTheProviderAloneRuns() throws IOException {
    Path root = files.getRoot().toPath();
    Path repository = throwAwayRepository(root.resolve("repository"));
    Path clone = copy(Command.CHECKOUT, root.resolve("a clone"));
    maven(repository, clone, "-Dquick", "-DskipTests", "-pl", "provider", "-am", "install");

    Path installed = Command.only(repository.resolve("io/tendrilgraph/tendril-provider"), "[0-9]*");
    Path project = copy(clone.resolve("test-suite/consumer"), root.resolve("a project"));
    maven(
        repository,
        project,
        "-Dtendril.version=" + installed.getFileName(),
        "-Dmdep.outputFile=jars",
        "compile",
        "dependency:build-classpath");

    String jars = Files.readString(project.resolve("jars"));
    assertTrue(jars, jars.contains(installed.toString()));
    for (String unwanted : List.of("chronicle-analytics", "groovy", "netty", "slf4j-simple")) {
      assertFalse(unwanted, jars.contains(unwanted));
    }
    String output =
        Command.of(
                Command.JDK.resolve("bin/java").toString(), "@" + clone.resolve("conf/jvm.options"))
            .with(
                "-cp",
                "target/classes" + File.pathSeparator + jars,
                "org.example.Consumer",
                "graph")
            .in(project)
            .run()
            .assertSucceeded()
            .output();
    assertEquals(
        List.of("[b, c]", "{\"result\":{\"count\":2}}"),
        output.lines().filter(line -> !line.startsWith("SLF4J")).toList());
  }

  private static void maven(Path repository, Path project, String... arguments) {
    Command.of("mvn", "--batch-mode", "--quiet", "-Dmaven.repo.local=" + repository)
        .with(arguments)
        .env(
            "MAVEN_OPTS",
            System.getenv().getOrDefault("MAVEN_OPTS", "") + " " + Command.QUICK_START)
        .in(project)
        .run()
        .assertSucceeded();
  }

  /** Links to all that the user's repository holds, but for Tendril's group, which starts empty. */
  private Path throwAwayRepository(Path repository) throws IOException {
    Path own = Path.of(System.getProperty("localRepository"));
    linkAllBut("io", own, repository);
    linkAllBut("tendrilgraph", own.resolve("io"), repository.resolve("io"));
    return repository;
  }

  private void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (String child : from.toFile().list()) {
      if (!child.equals(name)) {
        links.add(Files.createSymbolicLink(to.resolve(child), from.resolve(child)));
      }
    }
  }

  /** Before the folder is deleted, so that nothing can follow them. */
  @After
  public void removeTheLinks() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }

  private static Path copy(Path from, Path to) throws IOException {
    Files.copy(from, to);
    if (Files.isDirectory(from)) {
      boolean inMainSources = Command.CHECKOUT.relativize(from).toString().contains("src/main");
      for (String child : from.toFile().list()) {
        if (inMainSources || !NOT_SOURCES.contains(child)) {
          copy(from.resolve(child), to.resolve(child));
        }
      }
    }
    return to;
  }
}
