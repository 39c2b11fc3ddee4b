package io.tendrilgraph.release;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.language.json.StoredRoutes;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.process.value.Nesting;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceEdge;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;

/**
 * What the fixture {@code 1.0.0.zip} holds, and how release 1.0.0 wrote it. Neither may change: a
 * later format gets a fixture of its own.
 */
@SuppressWarnings("JavaUtilDate") // Users store Dates.
public final class FirstRelease {
  static final UUID SOME_UUID = new UUID(0x0123456789abcdefL, -2);

  /** Enough to fill several pages, and to make the hub's edges and the indexes span some. */
  static final int ITEMS = 1200;

  /** A class of the user's own. */
  record Point(int x, int y) implements Serializable {}

  private FirstRelease() {}

  static TendrilGraph open(Path folder) {
    Configuration settings = new BaseConfiguration();
    settings.setProperty("gremlin.tendril.directory", folder.toString());
    settings.setProperty("gremlin.tendril.idleMillis", 0);
    settings.setProperty("gremlin.tendril.serializableClasses", Point.class.getName());
    return TendrilGraph.open(settings);
  }

  /** A value of each type. The one at place N is stored under the key "vN". */
  static List<Object> values() {
    OffsetDateTime time = OffsetDateTime.parse("1931-02-03T04:05:06.000000789-05:30");
    ReferenceVertex vertex = new ReferenceVertex("hub", "place");
    return Arrays.asList(
        null,
        true,
        (byte) -1,
        Short.MIN_VALUE,
        Integer.MIN_VALUE,
        Long.MAX_VALUE,
        -0f,
        Double.NaN,
        '\uffff',
        "",
        "caf\u00e9",
        "\ud800 \u4e16\u0000\ud83d\ude00",
        "long ".repeat(20_000),
        SOME_UUID,
        BigInteger.TEN.pow(40).negate(),
        new BigDecimal("1.50E+7"),
        new Date(-5),
        time,
        time.toInstant(),
        time.toLocalDate(),
        time.toLocalTime(),
        time.toLocalDateTime(),
        time.toOffsetTime(),
        time.getOffset(),
        time.plusYears(90).atZoneSameInstant(ZoneId.of("Asia/Tokyo")),
        Duration.ofNanos(-1),
        Period.of(1, -2, 3),
        Year.of(-7),
        YearMonth.from(time),
        MonthDay.from(time),
        new byte[] {1, -1},
        ByteBuffer.wrap(new byte[] {1, 2}),
        new boolean[] {true},
        new char[] {'a'},
        new short[] {1},
        new int[] {1},
        new long[] {1},
        new float[] {1},
        new double[] {1},
        new String[] {"a", null},
        new Object[] {1, new int[] {2}},
        Arrays.asList(null, List.of(1L), Set.of(2f)),
        Map.of(T.id, 1, Direction.OUT, Map.of(time, vertex)),
        Map.entry(1, 2),
        vertex,
        new ReferenceEdge(1L, "to", vertex, new ReferenceVertex(2L)),
        new Point(1, 2));
  }

  /** Writes the fixture to the file named. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("tendril-fixture");
    try (TendrilGraph graph = open(folder.resolve("graph"))) {
      writeOldestSegment(graph);
      graph.tx().commit();
      graph.checkpoint();
      change(graph, 1);
      graph.checkpoint();
      addValues(graph, SOME_UUID);
      change(graph, 2);
      graph.backup(folder.resolve("copy"));
    }
    Fixtures.pack(folder.resolve("copy"), Path.of(arguments[0]));
  }

  private static void writeOldestSegment(TendrilGraph graph) {
    GraphTraversalSource g = graph.traversal();
    for (Map<String, ?> index : indexes()) {
      g.call("tendril.index.create", index).iterate();
    }
    Vertex hub = graph.addVertex(T.id, "hub", T.label, "place");
    for (long n = 0; n < ITEMS; n++) {
      Vertex item =
          graph.addVertex(
              T.id,
              100 + n,
              T.label,
              "item",
              "code",
              "c" + n,
              "n",
              (int) n,
              "whole",
              n,
              "real",
              n / 2.0,
              "single",
              (float) n,
              "odd",
              n % 2 == 1,
              "text",
              "word" + n + " common",
              "vector",
              List.of((float) n, 1f),
              "tenant",
              "t" + n % 2);
      hub.addEdge("has", item, T.id, "e" + n, "km", n);
    }
    addValues(graph, "sealed");
    graph.variables().set("note", List.of("kept", 1));
    Queries queries = Queries.on(g);
    queries.defineGraph("holdings", List.of("has"));
    queries.run("surrealql", "DEFINE FIELD n ON item TYPE int");
    String bundle =
        """
        {"version": 5, "read_parameters": {}, "write_routes": {}, "write_parameters": {},
         "read_routes": {"all": {"queries": [{"Query": {"name": "n", "steps": [{"N": "All"}, "Count"]}}], "returns": ["n"]}}}
        """;
    new StoredRoutes(graph).replace(JsonText.parse(bundle, Nesting.of(graph)));
  }

  static List<Map<String, ?>> indexes() {
    return List.of(
        Map.of("label", "item", "property", "code", "unique", true),
        Map.of("label", "has", "property", "km", "element", "edge"),
        Map.of("label", "item", "property", "n", "kind", "range"),
        Map.of("label", "item", "property", "text", "kind", "text", "tenantProperty", "tenant"),
        Map.of("label", "item", "property", "vector", "kind", "vector", "metric", "euclidean"));
  }

  /**
   * A vertex and a self loop with every type of value, and a multi-property with its own
   * properties.
   */
  private static void addValues(TendrilGraph graph, Object id) {
    Vertex vertex = graph.addVertex(T.id, id, T.label, "values");
    Edge loop = vertex.addEdge("self", vertex, T.id, id);
    List<Object> values = values();
    for (int i = 0; i < values.size(); i++) {
      vertex.property("v" + i, values.get(i));
      loop.property("v" + i, values.get(i));
    }
    vertex.property(
        VertexProperty.Cardinality.list, "many", "a", T.id, "first of " + id, "since", 1999);
    vertex.property(VertexProperty.Cardinality.list, "many", "a");
  }

  /** Changes item {@code 10 * turn}, and removes the next and the edge to the one after. */
  private static void change(TendrilGraph graph, int turn) {
    GraphTraversalSource g = graph.traversal();
    int n = 10 * turn;
    g.V(100 + n).property("code", "changed" + turn).property("n", -turn).iterate();
    g.V(101 + n).drop().iterate();
    g.E("e" + (n + 2)).drop().iterate();
    graph.tx().commit();
  }
}
