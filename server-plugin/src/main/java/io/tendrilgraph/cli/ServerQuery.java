package io.tendrilgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.server.config.SetupException;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.TextQueries;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Sends a query to a running server's {@code /v1/run}. */
final class ServerQuery {
  static final String PASSWORD = "TENDRIL_PASSWORD";
  static final String TOKEN = "TENDRIL_TOKEN";

  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(20);

  private final URI server;
  private final @Nullable String user;
  private final @Nullable Path certificates;

  ServerQuery(URI server, @Nullable String user, @Nullable Path certificates) {
    this.server = server;
    this.user = user;
    this.certificates = certificates;
  }

  /** Takes either address that {@code serve} prints, or a bare host and port. Never echoes it. */
  static URI address(String given) {
    if (given.contains("@")) {
      throw new IllegalArgumentException(
          "--server takes no credentials: use --user, and set " + PASSWORD);
    }
    String complaint = "--server takes an address such as http://127.0.0.1:8182";
    try {
      URI uri = new URI(given.contains("://") ? given : "http://" + given);
      String scheme =
          String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT).replaceFirst("^ws", "http");
      if (!scheme.matches("https?") || uri.getHost() == null || uri.getPort() > 65_535) {
        throw new IllegalArgumentException(complaint);
      }
      return new URI(
          scheme
              + "://"
              + uri.getRawAuthority()
              + uri.getRawPath().replaceFirst("(/gremlin)?/*$", ""));
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(complaint, e);
    }
  }

  JsonNode run(TextQueries.Request query, PrintWriter err) throws InterruptedException {
    String body =
        JsonText.write(
            Map.of(
                "query",
                query.text(),
                "parameters",
                query.parameters(),
                "explain",
                query.explain()));
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(server + "/v1/run/" + query.language()))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body));
    String authorization = authorization();
    if (authorization != null) {
      request.header("Authorization", authorization);
      if (!usesTls() && !server.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]")) {
        Terminal.report(err, "warning", "The credentials are sent unencrypted; use https.");
      }
    }
    HttpResponse<String> response;
    try {
      response = client().send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
    } catch (IOException e) {
      throw new SetupException(describe(e), e);
    }
    JsonNode answer = AnswerJson.read(response.body());
    if (response.statusCode() == 200 && answer.has("result")) {
      return answer;
    }
    if (response.statusCode() == 401) {
      throw new SetupException(
          server
              + (authorization == null ? " needs credentials" : " refused the credentials")
              + ": give --user and set "
              + PASSWORD
              + ", or set "
              + TOKEN
              + ".");
    }
    throw new SetupException(
        answer
            .path("msg")
            .asText(
                server
                    + " did not answer as Tendril does (HTTP status "
                    + response.statusCode()
                    + ")."));
  }

  private boolean usesTls() {
    return server.getScheme().equals("https");
  }

  private String describe(IOException failure) {
    if (failure instanceof ConnectException || failure instanceof HttpConnectTimeoutException) {
      return "Cannot connect to " + server + ". Is a server running there?";
    }
    String reason = Fault.describe(ExceptionUtils.getRootCause(failure));
    if (ExceptionUtils.indexOfType(failure, CertificateException.class) >= 0) {
      return "The certificate of "
          + server
          + " is not trusted ("
          + reason
          + "). --ca-cert names one to trust.";
    }
    if (failure instanceof SSLException) {
      return "TLS with "
          + server
          + " failed ("
          + reason
          + "). For a server without TLS, use http://.";
    }
    return server
        + " closed the connection, so a write may or may not have been committed."
        + (usesTls() ? "" : " For a server with TLS, use https://.");
  }

  private @Nullable String authorization() {
    if (user != null) {
      return "Basic "
          + Base64.getEncoder().encodeToString((user + ":" + password()).getBytes(UTF_8));
    }
    String token = System.getenv().getOrDefault(TOKEN, "").strip();
    if (!token.matches("[ -~]*")) {
      throw new SetupException(TOKEN + " may hold only printable ASCII.");
    }
    return token.isEmpty() ? null : "Bearer " + token;
  }

  private String password() {
    String password = System.getenv(PASSWORD);
    if (password != null) {
      return password;
    }
    Console console = Terminal.console();
    char[] typed = console == null ? null : console.readPassword("Password: ");
    if (typed == null) {
      throw new SetupException("--user needs a password: set " + PASSWORD + ".");
    }
    return new String(typed);
  }

  private HttpClient client() {
    HttpClient.Builder client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT);
    return (certificates == null ? client : client.sslContext(trusting(certificates))).build();
  }

  private static SSLContext trusting(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (Certificate certificate :
          CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        trusted.setCertificateEntry("certificate " + trusted.size(), certificate);
      }
      if (trusted.size() == 0) {
        throw new CertificateException("No certificate");
      }
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(trusted);
      SSLContext tls = SSLContext.getInstance("TLS");
      tls.init(null, trust.getTrustManagers(), null);
      return tls;
    } catch (IOException e) {
      throw SetupException.unreadable("The certificate file " + file, e);
    } catch (GeneralSecurityException e) {
      throw new SetupException(
          file + " holds no certificate in PEM or DER; keytool -exportcert makes one.", e);
    }
  }
}
