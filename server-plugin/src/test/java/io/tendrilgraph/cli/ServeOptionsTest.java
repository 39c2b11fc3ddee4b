package io.tendrilgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.server.config.ServerSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import picocli.CommandLine;

/** The settings that options lead to. No server is started. */
public class ServeOptionsTest {
  @Rule public final TemporaryFolder files = new TemporaryFolder();

  private static ServerSettings settings(String... options) {
    return CommandLine.populateCommand(new ServeCommand(), options).settings();
  }

  @Test
  public void theDefaultIsLoopback() {
    assertEquals("127.0.0.1", settings().host);
    assertEquals(8182, settings().port);
  }

  @Test
  public void optionsOverrideTheFile() throws IOException {
    Path file = Files.writeString(files.newFile().toPath(), "host: localhost\nport: 9000\n");
    ServerSettings settings = settings("--config", file.toString(), "--port", "9001");
    assertEquals("localhost", settings.host);
    assertEquals(9001, settings.port);
  }

  @Test
  public void namingAHostDoesNotWaiveAuthentication() {
    assertFalse(settings("--host", "0.0.0.0").tendril.allowUnauthenticated);
    assertTrue(settings("--allow-unauthenticated").tendril.allowUnauthenticated);
  }
}
