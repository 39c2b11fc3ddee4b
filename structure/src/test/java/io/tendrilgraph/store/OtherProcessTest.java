package io.tendrilgraph.store;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.TestGraph;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Opens a folder from JVMs of their own. */
public class OtherProcessTest {
  private static final String OPTIONS =
      "@" + Path.of(System.getProperty("tendril.root", ".."), "conf", "jvm.options");

  @Rule public final GraphRule rule = new GraphRule();
  @Rule public final TemporaryFolder other = new TemporaryFolder();

  /** Adds a vertex, seals it and reads it back; or prints why it cannot. */
  public static void main(String[] arguments) {
    try (TestGraph graph = TestGraph.open(Path.of(arguments[0]))) {
      Vertex vertex = graph.addVertex("name", "stored");
      graph.tx().commit();
      graph.checkpoint();
      System.out.println(
          vertex.<String>value("name")
              + ", analytics off: "
              + Boolean.getBoolean("chronicle.analytics.disable"));
    } catch (StoreException e) {
      System.out.println(e.getMessage());
    }
  }

  private String run(String... flags) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    Collections.addAll(command, flags);
    Collections.addAll(
        command,
        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
        "-cp",
        System.getProperty("java.class.path"),
        getClass().getName(),
        rule.folder().toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(output, 0, process.waitFor());
    return output.strip();
  }

  @Test
  public void runsSilentlyWithTheShippedFlags() throws Exception {
    assertEquals("stored, analytics off: true", run(OPTIONS));
  }

  @Test
  public void oneMessageNamesTheFlagsThatSuffice() throws Exception {
    String output = run();
    assertEquals(output, 1, output.lines().count());
    assertEquals(List.of(), rule.files(""));
    String[] flags = output.substring(output.indexOf("--add-")).split(" ");
    assertTrue(run(flags).endsWith("stored, analytics off: true"));
  }

  @Test
  public void asksForAJdk() throws Exception {
    String output = run("--limit-modules=java.se,jdk.unsupported");
    assertTrue(output, output.contains("full JDK") && output.lines().count() == 1);
  }

  @Test
  public void oneOwnerHasTheFolder() throws Exception {
    rule.open();
    String message =
        assertThrows(StoreException.class, () -> TestGraph.open(rule.folder().resolve(".")))
            .getMessage();
    assertTrue(message, message.endsWith("already open in this process"));
    assertEquals(rule.folder() + " is in use by another process", run(OPTIONS));
  }

  @Test
  public void nothingInTheOwnersProcessReleasesItsLock() throws Exception {
    TestGraph graph = rule.open();
    Path link = Files.createSymbolicLink(other.getRoot().toPath().resolve("link"), rule.folder());
    Path twin = other.newFolder().toPath();
    Files.createLink(twin.resolve("lock"), rule.folder().resolve("lock"));
    for (Path path : List.of(link, twin, twin)) {
      assertAlreadyOpen(assertThrows(StoreException.class, () -> TestGraph.open(path)));
    }
    assertAlreadyOpen(refusalInAnotherClassLoader());
    graph.verify();
    graph.backup(other.newFolder().toPath());
    assertThrows(StoreException.class, () -> graph.backup(link));
    // A handle that was merely dropped would be closed now.
    System.gc();
    assertEquals(rule.folder() + " is in use by another process", run(OPTIONS));
    graph.close();
    TestGraph.open(twin).close();
  }

  private static void assertAlreadyOpen(Throwable refusal) {
    assertTrue(refusal.toString(), refusal.toString().endsWith("already open in this process"));
  }

  private Throwable refusalInAnotherClassLoader() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> type = loader.loadClass(LocalDisk.class.getName());
      Object disk = type.getConstructor(Path.class).newInstance(rule.folder());
      return assertThrows(
              InvocationTargetException.class, () -> type.getMethod("lock").invoke(disk))
          .getCause();
    }
  }
}
