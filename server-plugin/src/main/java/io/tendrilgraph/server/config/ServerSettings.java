package io.tendrilgraph.server.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerIoRegistryV2;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerIoRegistryV3;
import org.apache.tinkerpop.gremlin.util.ser.GraphBinaryMessageSerializerV1;
import org.apache.tinkerpop.gremlin.util.ser.GraphSONMessageSerializerV2;
import org.apache.tinkerpop.gremlin.util.ser.GraphSONMessageSerializerV3;
import org.apache.tinkerpop.gremlin.util.ser.GraphSONUntypedMessageSerializerV3;

/** Gremlin Server's settings, with Tendril's defaults and two blocks of its own. */
public final class ServerSettings extends Settings {
  public Safeguards tendril = new Safeguards();

  /** Settings of the graph itself, by their full names. */
  public Map<String, Object> graph = new HashMap<>();

  public ServerSettings() {
    host = "127.0.0.1";
    maxContentLength = 16 << 20;
    // Longer than the three minutes after which the Java driver pings an unused connection.
    idleConnectionTimeout = 300_000;
    keepAliveInterval = 60_000;
    // Workers wait for syncs and for slow clients, so there are more of them than cores.
    gremlinPool = Math.max(8, Runtime.getRuntime().availableProcessors());
    scriptEngines = new HashMap<>();
    serializers = new ArrayList<>();
    // The first GraphSON serializer also answers for application/json.
    add(GraphSONMessageSerializerV3.class, subgraphsBy(TinkerIoRegistryV3.class));
    add(GraphSONUntypedMessageSerializerV3.class, subgraphsBy(TinkerIoRegistryV3.class));
    add(GraphSONMessageSerializerV2.class, subgraphsBy(TinkerIoRegistryV2.class));
    add(GraphBinaryMessageSerializerV1.class, Map.of());
    add(GraphBinaryMessageSerializerV1.class, Map.of("serializeResultToString", true));
  }

  private static Map<String, Object> subgraphsBy(Class<?> registry) {
    return Map.of("ioRegistries", List.of(registry.getName()));
  }

  private void add(Class<?> serializerClass, Map<String, Object> config) {
    SerializerSettings serializer = new SerializerSettings();
    serializer.className = serializerClass.getName();
    serializer.config = config;
    serializers.add(serializer);
  }
}
