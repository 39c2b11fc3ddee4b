package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The archive, unpacked outside the checkout in a path with a space, as a new user meets it. */
public class DistributionIT {
  private static final String PASSWORD = "pä ss";

  @Rule public final TemporaryFolder files = new TemporaryFolder();

  private Path home;

  @Before
  public void unpack() throws IOException {
    home = Command.unpackInto(files.newFolder("my programs").toPath());
  }

  private Command tendril(String... arguments) {
    return Command.of(home.resolve("bin/tendril").toString())
        .with(arguments)
        .in(files.getRoot().toPath())
        .env("JAVA_OPTS", Command.QUICK_START)
        .env("LC_ALL", "C");
  }

  private static void assertPrints(String expected, Command command) {
    assertEquals(expected, command.run().assertSucceeded().output().strip());
  }

  @Test
  public void importsServesAndQueries() throws IOException {
    Files.writeString(
        files.newFile("people.csv").toPath(), "~id,~label,name\n1,person,Ada\n2,person,Zoë\n");
    Files.writeString(files.newFile("knows.csv").toPath(), "~from,~to,~label\n1,2,knows\n");
    tendril("import", "--data", "my graph", "people.csv", "knows.csv").run().assertSucceeded();

    try (Command.Running server = tendril("serve", "--data", "my graph", "--port", "0").start()) {
      String address = "http://127.0.0.1:" + server.awaitPort();
      assertPrints(
          "Zoë",
          tendril("query", "--server", address).typing("\uFEFFg.V(1).out('knows').values('name')"));
      assertPrints("person", tendril("query", "--server", address, "g.addV('person').label()"));
      tendril("query", "--data", "my graph", "g.V()").run().assertOneLine(1, "--server");
      server.stop().assertNoWarning();
    }
    // The shell makes the argument, since this JVM's own locale may be ASCII.
    String script =
        "\"$0\" query --data 'my graph' --param \"n=$(printf 'Zo\\303\\253')\" \"g.V().has('name', n).V().count()\"";
    assertPrints(
        "3",
        Command.of("sh", "-c", script, home.resolve("bin/tendril").toString())
            .in(files.getRoot().toPath())
            .env("LC_ALL", "C"));
  }

  @Test
  public void queriesASecuredServer() throws IOException {
    keytool("-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost", "-ext", "san=ip:127.0.0.1");
    keytool("-exportcert", "-rfc", "-file", "server.pem");
    Command serve =
        tendril("serve", "--port", "0", "--config", home.resolve("conf/secure.yaml").toString())
            .env("TENDRIL_KEYSTORE", "server.p12")
            .env("TENDRIL_KEYSTORE_PASSWORD", "store secret")
            .env("TENDRIL_PASSWORD", PASSWORD)
            .env("TENDRIL_TOKEN", "0123456789");
    try (Command.Running server = serve.start()) {
      String address = server.await("listening on (https://\\S+) ");
      String[] trusting = {"query", "--server", address, "--ca-cert", "server.pem", "g.inject(7)"};
      assertPrints(
          "7", tendril(trusting).with("--user", "admin").env("TENDRIL_PASSWORD", PASSWORD));
      assertPrints("7", tendril(trusting).env("TENDRIL_TOKEN", "0123456789"));
      tendril(trusting)
          .env("TENDRIL_TOKEN", "wrong")
          .run()
          .assertOneLine(1, "refused the credentials");
      tendril("query", "--server", address, "g.inject(7)").run().assertOneLine(1, "--ca-cert");
      server.stop();
    }
  }

  private void keytool(String... arguments) {
    Command.of(Command.JDK.resolve("bin/keytool").toString())
        .with(arguments)
        .with("-keystore", "server.p12", "-storepass", "store secret")
        .in(files.getRoot().toPath())
        .run()
        .assertSucceeded();
  }

  /** In NOTICE, the artifacts are the lines indented by four. */
  @Test
  public void theNoticeListsExactlyTheShippedLibraries() throws IOException {
    Set<String> listed =
        Files.readAllLines(home.resolve("NOTICE")).stream()
            .filter(line -> line.startsWith("    "))
            .flatMap(line -> Arrays.stream(line.strip().split(", ?")))
            .collect(Collectors.toSet());
    Set<String> shipped =
        Arrays.stream(home.resolve("lib").toFile().list())
            .filter(jar -> !jar.startsWith("tendril-"))
            .map(jar -> jar.replaceFirst("-\\d.*", ""))
            .collect(Collectors.toSet());
    assertTrue(shipped.contains("chronicle-map"));
    assertEquals("Shipped, but not in NOTICE", List.of(), missing(shipped, listed));
    assertEquals("In NOTICE, but not shipped", List.of(), missing(listed, shipped));
  }

  private static List<String> missing(Set<String> wanted, Set<String> found) {
    return wanted.stream().filter(name -> !found.contains(name)).sorted().toList();
  }
}
