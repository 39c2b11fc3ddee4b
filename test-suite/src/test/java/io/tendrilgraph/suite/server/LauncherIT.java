package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The shell script {@code bin/tendril}, in an unpacked archive and in a checkout. */
public class LauncherIT {
  @Rule public final TemporaryFolder files = new TemporaryFolder();

  private Path root;

  @Before
  public void useAPathWithSpaces() throws IOException {
    root = files.newFolder("a folder").toPath().toRealPath();
  }

  @Test
  public void theArchiveRunsAnywhereThroughLinks() throws IOException {
    Path script = Command.unpackInto(root).resolve("bin/tendril");
    Path relative = Files.createSymbolicLink(root.resolve("link"), root.relativize(script));
    Path absolute = Files.createSymbolicLink(files.getRoot().toPath().resolve("t"), relative);

    String version = Command.of(absolute.toString(), "--version").run().assertSucceeded().output();
    assertTrue(version, version.matches("Tendril \\d.*\n"));
  }

  @Test
  public void aMissingJdkGetsOneLine() {
    Command.tendril("--version")
        .env("JAVA_HOME", root.toString())
        .run()
        .assertOneLine(1, "JAVA_HOME");
  }

  @Test
  public void aCheckoutIsBuiltAtFirstUseAndAfterAChange() throws IOException {
    Path source = write("server-plugin/src/main/Source.java", "");
    for (String file :
        List.of("pom.xml", "server-plugin/pom.xml", "server-plugin/src/assembly/a", "conf/a")) {
      write(file, "");
    }
    write("bin/tendril", Files.readString(Command.CHECKOUT.resolve("bin/tendril")));
    write("tools/bin/java", "#!/bin/sh\nprintf '%s\\n' \"$@\"");
    write(
        "tools/bin/mvn",
        """
        #!/bin/sh
        if [ -f broken ]; then echo 'It does not compile'; exit 1; fi
        echo "$@" >> builds
        mkdir -p server-plugin/target/tendril/lib && touch server-plugin/target/tendril-1.tar.gz
        """);
    Command launcher =
        Command.of(root.resolve("bin/tendril").toString(), "two words")
            .env("PATH", root.resolve("tools/bin") + ":" + System.getenv("PATH"))
            .env("JAVA_HOME", root.resolve("tools").toString())
            .env("JAVA_OPTS", "-Xmx1g *");

    launcher.run().assertSucceeded();
    List<String> arguments = launcher.run().assertSucceeded().output().lines().toList();
    assertEquals(
        "@" + root.resolve("server-plugin/target/tendril/conf/jvm.options"), arguments.get(0));
    assertTrue(arguments.toString(), arguments.containsAll(List.of("-Xmx1g", "*", "two words")));
    assertEquals(1, builds().size());
    assertTrue(builds().get(0).contains("-Dquick -DskipTests"));

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    launcher.run().assertSucceeded();
    assertEquals(2, builds().size());

    write("broken", "");
    Command.Outcome failed = launcher.run();
    assertEquals(1, failed.exitCode());
    assertTrue(failed.output(), failed.output().contains("It does not compile"));
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(root.resolve("builds"));
  }

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
    return file;
  }
}
