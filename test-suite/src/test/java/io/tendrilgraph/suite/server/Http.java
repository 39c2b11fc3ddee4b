package io.tendrilgraph.suite.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;

/** An HTTP client of one server on loopback. */
record Http(HttpClient client, URI server) {
  static final String UNTYPED = "application/vnd.gremlin-v3.0+json;types=false";
  static final ObjectMapper JSON = new ObjectMapper();

  /** A response. */
  record Answer(int status, HttpHeaders headers, String body) {
    JsonNode json() {
      try {
        return JSON.readTree(body);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** The results of a Gremlin request, as JSON text; or the whole body, if it has none. */
    String data() {
      return status == 200 ? json().at("/result/data").toString() : body;
    }
  }

  static Http to(int port) {
    return new Http(HttpClient.newHttpClient(), URI.create("http://127.0.0.1:" + port));
  }

  Answer gremlin(String script, String... headers) {
    return post(Map.of("gremlin", script), headers);
  }

  Answer post(Map<String, Object> request, String... headers) {
    return send("POST", "/", JSON.valueToTree(request).toString(), headers);
  }

  Answer send(String method, String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.resolve(path))
            .timeout(Duration.ofSeconds(60))
            .header("Accept", UNTYPED)
            .method(method, BodyPublishers.ofString(body));
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    HttpResponse<String> response =
        client.sendAsync(request.build(), BodyHandlers.ofString()).join();
    return new Answer(response.statusCode(), response.headers(), response.body());
  }

  /** Sends text as it is, for what the JDK's client will not send, and reads to the end. */
  String raw(String request) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.getPort())) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
