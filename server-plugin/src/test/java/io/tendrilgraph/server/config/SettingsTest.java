package io.tendrilgraph.server.config;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Reads and checks settings. Nothing here opens a socket. */
public class SettingsTest {
  private static final String AUTHENTICATION =
      "authentication:\n  authenticator: io.tendrilgraph.server.PasswordAuthenticator\n";

  @Rule public final TemporaryFolder files = new TemporaryFolder();

  private ServerSettings check(String yaml) throws IOException {
    Path file = Files.writeString(files.newFile().toPath(), yaml);
    ServerSettings settings = SettingsFile.read(file, Map.of("PORT", "9000", "TEXT", "a: $1 #"));
    SettingsCheck.run(settings);
    return settings;
  }

  private void assertRefused(String yaml, String reason) {
    String message = assertThrows(yaml, SetupException.class, () -> check(yaml)).getMessage();
    assertTrue(message, message.contains(reason));
    assertEquals(message, 1, message.lines().count());
  }

  @Test
  public void theShippedFileAndAnEmptyOneGiveTheDefaults() throws IOException {
    ObjectMapper json = new ObjectMapper();
    Path shipped = Path.of(System.getProperty("tendril.root"), "conf/server.yaml");
    for (String yaml : List.of("", Files.readString(shipped))) {
      assertEquals(json.valueToTree(new ServerSettings()), json.valueToTree(check(yaml)));
    }
  }

  @Test
  public void connectionsLeaveFileDescriptorsForTheStore() {
    long limit = FileDescriptors.limit();
    assertTrue(new Safeguards().maxConnections <= limit / 2);
    assumeTrue(limit <= Integer.MAX_VALUE);
    SetupException refusal =
        assertThrows(SetupException.class, () -> check("tendril: {maxConnections: " + limit + "}"));
    assertTrue(refusal.getMessage(), refusal.getMessage().contains("ulimit -n"));
  }

  @Test
  public void variablesAreValuesAndNeverYaml() throws IOException {
    ServerSettings settings = check("port: ${env:PORT}\ngraph:\n  key: <${env:TEXT}>\n");
    assertEquals(9000, settings.port);
    assertEquals(Map.of("key", "<a: $1 #>"), settings.graph);
  }

  @Test
  public void aMistakeIsNamedInOneLine() {
    assertRefused(
        "port: 1\ntendril:\n  maxNestin: 3\n",
        "line 3: there is no setting 'maxNestin' here; did you mean 'maxNesting'?");
    assertRefused("port: many\n", "line 1: a whole number");
    assertRefused("port: 1\nport: 2\n", "duplicate key port");
    assertRefused("port: [\n", "line 2");
    assertRefused("host: ${env:ABSENT}\n", "ABSENT is not set");
    assertRefused("graphs: {a: b}\n", "stock Gremlin Server only");
    assertRefused("port: 70000\n", "0 to 65535");
    assertRefused("tendril: {maxNesting: 0}\n", "tendril.maxNesting must be above 0");
    assertRefused("tendril: {allowIo: perhaps}\n", "line 1");
    assertRefused("ssl: {enabled: true, keyStore: absent.p12}\n", "ssl.keyStore");
    assertRefused("authentication: {authenticator: java.lang.String}\n", "no authenticator");
    assertRefused("authentication: {config: {users: {a: b}}}\n", "names no authenticator");
    assertRefused(AUTHENTICATION, "must hold users");
    assertRefused(AUTHENTICATION + "  config: {users: {ada: 0123}}\n", "users.ada must be text");
  }

  @Test
  public void beyondLoopbackTakesAuthenticationOrTheFlag() throws IOException {
    for (String host : List.of("host: 0.0.0.0\n", "host: '::'\n", "host: 192.0.2.1\n")) {
      assertRefused(host, "--allow-unauthenticated");
      assertFalse(SettingsCheck.isLoopback(check(host + "tendril: {allowUnauthenticated: true}")));
      assertTrue(
          SettingsCheck.authenticates(check(host + AUTHENTICATION + "  config: {users: {a: b}}")));
    }
    for (String host : List.of("", "host: localhost", "host: '::1'", "host: 127.0.0.2")) {
      assertTrue(host, SettingsCheck.isLoopback(check(host)));
    }
  }
}
