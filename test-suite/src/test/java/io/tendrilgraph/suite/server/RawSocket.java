package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A bare WebSocket client which, unlike a driver, leaves without saying goodbye. */
final class RawSocket implements AutoCloseable, WebSocket.Listener {
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final Semaphore pings = new Semaphore(0);
  private WebSocket socket;
  private volatile boolean reading = true;

  static RawSocket open(int port, String... headers) {
    return open(HttpClient.newHttpClient(), "ws://127.0.0.1:" + port, headers);
  }

  static RawSocket open(HttpClient client, String address, String... headers) {
    WebSocket.Builder builder = client.newWebSocketBuilder();
    for (int i = 0; i < headers.length; i += 2) {
      builder.header(headers[i], headers[i + 1]);
    }
    RawSocket raw = new RawSocket();
    raw.socket = builder.buildAsync(URI.create(address + "/gremlin"), raw).join();
    return raw;
  }

  void send(String processor, Map<String, Object> arguments) {
    send("eval", processor, arguments);
  }

  private void send(String operation, String processor, Map<String, Object> arguments) {
    Map<String, Object> request = new LinkedHashMap<>();
    request.put("requestId", UUID.randomUUID().toString());
    request.putAll(Map.of("op", operation, "processor", processor, "args", arguments));
    sendText(Http.JSON.valueToTree(request).toString());
  }

  void sendText(String text) {
    socket.sendText(text, true).join();
  }

  /** Runs a script in a session, and gives the status code. */
  int inSession(String session, String script) throws IOException, InterruptedException {
    send("session", Map.of("session", session, "gremlin", script));
    return status().get("code").asInt();
  }

  /** Runs a script in a session, and gives the status message, which is empty on success. */
  String refusalOf(String session, String script) throws IOException, InterruptedException {
    send("session", Map.of("session", session, "gremlin", script));
    return status().get("message").asText();
  }

  void closeSession(String session) throws IOException, InterruptedException {
    send("close", "session", Map.of("session", session));
    assertEquals(204, status().get("code").asInt());
  }

  /** Reads one more message, or part of one, and no more. */
  void stopReading() {
    reading = false;
  }

  void awaitPings(int count) throws InterruptedException {
    assertTrue(pings.tryAcquire(count, 60, TimeUnit.SECONDS));
  }

  JsonNode status() throws IOException, InterruptedException {
    return Http.JSON.readTree(next()).get("status");
  }

  /** The next message, or the reason for which the server closed the socket. */
  String next() throws InterruptedException {
    return received.poll(60, TimeUnit.SECONDS);
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      received.add(partial.toString());
      partial.setLength(0);
    }
    return reading ? WebSocket.Listener.super.onText(from, text, last) : null;
  }

  @Override
  public CompletionStage<?> onPing(WebSocket from, ByteBuffer message) {
    pings.release();
    return WebSocket.Listener.super.onPing(from, message);
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    received.add(reason);
    return null;
  }

  @Override
  public void close() {
    socket.abort();
  }
}
