package io.tendrilgraph.suite.server;

import static org.apache.tinkerpop.gremlin.process.traversal.AnonymousTraversalSource.traversal;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.driver.Channelizer;
import org.apache.tinkerpop.gremlin.driver.Client;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.RequestOptions;
import org.apache.tinkerpop.gremlin.driver.Result;
import org.apache.tinkerpop.gremlin.driver.exception.ResponseException;
import org.apache.tinkerpop.gremlin.driver.remote.DriverRemoteConnection;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.util.ser.Serializers;
import org.junit.function.ThrowingRunnable;

/** Every way for a script or a traversal to reach a server. Each gives its results as text. */
final class Doors {
  /** Builds a traversal on a remote source. */
  interface Query extends Function<GraphTraversalSource, Traversal<?, ?>> {}

  private final Map<String, Function<String, String>> scripts = new LinkedHashMap<>();
  private final Map<String, GraphTraversalSource> sources = new LinkedHashMap<>();

  Doors(RunningServer server) {
    Cluster binary = server.cluster(options -> options);
    Cluster json = server.cluster(options -> options.serializer(Serializers.GRAPHSON_V3));
    Cluster http =
        server.cluster(options -> options.channelizer(Channelizer.HttpChannelizer.class));
    Client plain = binary.connect();
    Client session = binary.connect(UUID.randomUUID().toString(), true);
    RequestOptions groovy = RequestOptions.build().language("gremlin-groovy").create();

    scripts.put("HTTP", text -> data(server.http.gremlin(text)));
    scripts.put(
        "HTTP naming Groovy",
        text -> data(server.http.post(Map.of("gremlin", text, "language", "gremlin-groovy"))));
    scripts.put("WebSocket", text -> text(plain.submit(text).all().join()));
    scripts.put("WebSocket naming Groovy", text -> text(plain.submit(text, groovy).all().join()));
    scripts.put("session", text -> text(session.submit(text).all().join()));
    sources.put("GraphBinary", remote(plain));
    sources.put("GraphSON", remote(json.connect()));
    sources.put("session bytecode", remote(session));
    sources.put("HTTP bytecode", remote(http.connect()));
  }

  static GraphTraversalSource remote(Client client) {
    return traversal().with(DriverRemoteConnection.using(client, "g"));
  }

  private static String data(Http.Answer answer) {
    if (answer.status() != 200) {
      assertFalse(answer.body(), answer.body().contains("\\tat "));
      throw new IllegalStateException(answer.json().get("message").asText());
    }
    return answer.data().replace("\"", "");
  }

  private static String text(List<Result> results) {
    return compact(results.stream().map(Result::getObject).toList());
  }

  private static String compact(List<?> results) {
    return results.toString().replace(", ", ",");
  }

  void assertScriptGives(String expected, String script) {
    scripts.forEach((door, send) -> assertEquals(door, expected, send.apply(script)));
  }

  void assertTraversalGives(String expected, Query query) {
    sources.forEach((door, g) -> assertEquals(door, expected, compact(query.apply(g).toList())));
  }

  void assertScriptFails(String reason, String script) {
    scripts.forEach((door, send) -> assertFails(door, reason, () -> send.apply(script)));
  }

  void assertTraversalFails(String reason, Query query) {
    sources.forEach((door, g) -> assertFails(door, reason, () -> query.apply(g).toList()));
  }

  /** Asserts that the server's message gives the reason, and that no stack trace came with it. */
  static Throwable assertFails(String what, String reason, ThrowingRunnable request) {
    Throwable root = ExceptionUtils.getRootCause(assertThrows(what, Exception.class, request));
    assertTrue(what + ": " + root, String.valueOf(root.getMessage()).contains(reason));
    if (root instanceof ResponseException response) {
      assertEquals(what, Optional.empty(), response.getRemoteStackTrace());
    }
    return root;
  }
}
