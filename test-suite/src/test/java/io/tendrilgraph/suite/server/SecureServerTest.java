package io.tendrilgraph.suite.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.server.config.ServerSettings;
import io.tendrilgraph.server.config.SettingsFile;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.RuleChain;
import org.junit.rules.TemporaryFolder;

/** A server set up by conf/secure.yaml as it is shipped. */
public class SecureServerTest {
  private static final String STORE_PASSWORD = "store secret";
  private static final String PASSWORD = "p:ä#ss ${env:X} ~~~???";
  private static final String TOKEN = "0123456789";
  private static final TemporaryFolder FILES = new TemporaryFolder();
  private static final RunningServer SERVER = new RunningServer(SecureServerTest::settings);

  @ClassRule public static final RuleChain RULES = RuleChain.outerRule(FILES).around(SERVER);

  private static Http https;

  private static File keyStore() {
    return new File(FILES.getRoot(), "server.p12");
  }

  private static ServerSettings settings() {
    Command.of(Command.JDK.resolve("bin/keytool").toString())
        .with("-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost", "-ext", "san=ip:127.0.0.1")
        .with("-keystore", keyStore().getPath(), "-storepass", STORE_PASSWORD)
        .run()
        .assertSucceeded();
    return SettingsFile.read(
        Command.CHECKOUT.resolve("conf/secure.yaml"),
        Map.of(
            "TENDRIL_KEYSTORE", keyStore().getPath(),
            "TENDRIL_KEYSTORE_PASSWORD", STORE_PASSWORD,
            "TENDRIL_PASSWORD", PASSWORD,
            "TENDRIL_TOKEN", TOKEN));
  }

  @BeforeClass
  public static void trustTheServer() throws Exception {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(keyStore(), STORE_PASSWORD.toCharArray()));
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    https =
        new Http(
            HttpClient.newBuilder().sslContext(tls).build(),
            URI.create("https://127.0.0.1:" + SERVER.port()));
  }

  private static String basic(String user, String password) {
    return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
  }

  private static GraphTraversalSource driver(UnaryOperator<Cluster.Builder> credentials) {
    return Doors.remote(
        SERVER
            .cluster(
                options ->
                    credentials
                        .apply(options)
                        .enableSsl(true)
                        .trustStore(keyStore().getPath())
                        .trustStorePassword(STORE_PASSWORD))
            .connect());
  }

  @Test
  public void everyHttpRequestNeedsItsOwnCredentials() {
    List<String> wrong =
        List.of("Basic", "Basic !", basic("admin", ""), basic("application", TOKEN), "Bearer 0");
    for (String right : List.of(basic("admin", PASSWORD), "Bearer " + TOKEN)) {
      assertEquals("[1]", https.gremlin("g.inject(1)", "Authorization", right).data());
      assertEquals(200, https.send("GET", "/v1/health", "", "Authorization", right).status());
    }
    for (String path : List.of("/", "/gremlin", "/v1/health", "/v1/query", "/unknown")) {
      String write = "{\"gremlin\":\"g.addV('stranger')\"}";
      assertEquals(path, 401, https.send("POST", path, write).status());
      for (String credentials : wrong) {
        assertEquals(
            credentials,
            401,
            https.send("POST", path, write, "Authorization", credentials).status());
      }
    }
    assertEquals(0, SERVER.committed("stranger"));
  }

  @Test
  public void aDriverAuthenticatesBySasl() {
    Transaction tx = driver(options -> options.credentials("admin", PASSWORD)).tx();
    GraphTraversalSource gtx = tx.begin();
    gtx.addV("admitted").iterate();
    tx.commit();
    assertEquals(1, SERVER.committed("admitted"));

    GraphTraversalSource stranger = driver(options -> options.credentials("admin", "guess"));
    Doors.assertFails("a wrong password", "is wrong", () -> stranger.addV("stranger").iterate());
    assertEquals(0, SERVER.committed("stranger"));
  }

  @Test
  public void aWebSocketIsChallengedUnlessItsUpgradeHadCredentials() throws Exception {
    String address = "wss://127.0.0.1:" + SERVER.port();
    for (Map.Entry<String, Integer> token : Map.of(TOKEN, 200, "other", 407).entrySet()) {
      try (RawSocket socket =
          RawSocket.open(https.client(), address, "Authorization", "Bearer " + token.getKey())) {
        assertEquals((int) token.getValue(), socket.inSession("s", "g.inject(1)"));
      }
    }
  }

  @Test
  public void plainHttpIsNotServed() {
    assertThrows(
        CompletionException.class,
        () -> SERVER.http.send("GET", "/v1/health", "", "Authorization", "Bearer " + TOKEN));
  }
}
