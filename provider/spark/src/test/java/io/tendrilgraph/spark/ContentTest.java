package io.tendrilgraph.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.structure.GraphSettings;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.spark.HashPartitioner;
import org.apache.tinkerpop.gremlin.hadoop.structure.io.VertexWritable;
import org.apache.tinkerpop.gremlin.process.computer.GraphFilter;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.After;
import org.junit.Before;
import org.junit.ClassRule;
import org.junit.Test;

/** What arrives in Spark, after a shuffle, is what the graph holds. */
public class ContentTest {
  @ClassRule public static final LocalSpark SPARK = new LocalSpark();

  /** A user's own type of value. */
  public static final class Colour implements Serializable {
    private static final long serialVersionUID = 1;
    private final String name;

    Colour(String name) {
      this.name = name;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private final Configuration settings = new BaseConfiguration();
  private TendrilGraph graph;

  @Before
  public void open() {
    settings.setProperty(GraphSettings.DIRECTORY, SPARK.fresh().toString());
    settings.setProperty(GraphSettings.IDLE_MILLIS, 0);
    settings.setProperty(GraphSettings.SERIALIZABLE_CLASSES, Colour.class.getName());
    graph = TendrilGraph.open(settings);
  }

  @After
  public void close() {
    graph.close();
  }

  @Test
  @SuppressWarnings("JavaUtilDate") // Users store Dates.
  public void everyTypeOfIdAndValue() {
    Vertex number = graph.addVertex(T.id, 7, T.label, "number");
    Vertex text = graph.addVertex(T.id, "7");
    Vertex uuid = graph.addVertex(T.id, new UUID(1, 2));
    Edge edge = number.addEdge("to", text, T.id, "edge");
    text.addEdge("to", uuid, T.id, new UUID(3, 4));
    uuid.addEdge("to", graph.addVertex());
    OffsetDateTime moment = OffsetDateTime.parse("2020-02-29T01:02:03.000000004+05:30");
    Object[] values = {
      null,
      true,
      'c',
      (byte) 1,
      (short) 2,
      3,
      4L,
      5.5f,
      Double.NaN,
      "é\uD83C\uDF3F",
      new UUID(5, 6),
      BigInteger.TEN.pow(30),
      new BigDecimal("1.50"),
      new byte[] {1},
      ByteBuffer.wrap(new byte[2]),
      new Date(8),
      moment,
      moment.toInstant(),
      moment.toLocalDate(),
      moment.toLocalTime(),
      moment.toLocalDateTime(),
      moment.toOffsetTime(),
      moment.getOffset(),
      moment.atZoneSameInstant(ZoneId.of("Europe/Oslo")),
      Duration.ofNanos(9),
      Period.of(1, 2, 3),
      MonthDay.of(2, 29),
      Year.of(2020),
      YearMonth.of(2020, 2),
      Direction.IN,
      T.id,
      List.of(1, List.of("a")),
      Set.of(2L),
      Map.of("k", Map.of(1, 2.0)),
      new AbstractMap.SimpleEntry<>("k", 1),
      new boolean[] {true},
      new int[] {1},
      new String[] {"s"},
      new Object[] {1, "s"},
      text,
      edge,
      new Colour("teal")
    };
    for (int i = 0; i < values.length; i++) {
      edge.property("p" + i, values[i]);
      number.property("p" + i, values[i]).property("meta", values[i]);
    }
    assertReadWhole();
    graph.checkpoint();
    assertReadWhole();
  }

  @Test
  public void multiPropertiesLoopsAndParallelEdges() {
    addLoops();
    assertReadWhole();
  }

  @Test
  public void anEmptyGraph() {
    assertReadWhole();
  }

  @Test
  public void changesInLaterSegmentsAndInTheLog() {
    long seed = Long.getLong("tendril.seed", 1);
    System.out.println("Seed " + seed);
    Random random = new Random(seed);
    List<Vertex> live = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      graph.checkpoint();
      for (int i = 0; i < 600; i++) {
        live.add(graph.addVertex("round", round));
        Vertex any = live.get(random.nextInt(live.size()));
        any.property("step", i);
        any.addEdge("e" + i % 3, live.get(random.nextInt(live.size())), "step", i);
        if (i % 4 == 3) {
          live.remove(random.nextInt(live.size())).remove();
        }
      }
      graph.tx().commit();
    }
    // More edges than one run of a cursor holds.
    for (int i = 0; i < 10_000; i++) {
      live.get(0).addEdge("hub", live.get(i % live.size()));
    }
    assertReadWhole();
    assertTrue(graph.statistics().segments() > 0 && graph.statistics().bufferedRows() > 0);
  }

  @Test
  public void integerIds() {
    graph.addVertex(T.id, 7L);
    assertEquals(List.of("Long 7 vertex [] out[] in[]"), read(new GraphFilter()));
    settings.setProperty(GraphSettings.INTEGER_IDS, true);
    assertEquals(List.of("Integer 7 vertex [] out[] in[]"), read(new GraphFilter()));
  }

  @Test
  public void filters() {
    addLoops();
    assertEquals(List.of("b"), filtered(f -> f.setVertexFilter(__.hasLabel("bare")), Vertex::id));
    assertEdges(__.outE("loop"), "[out 1 w=1, out 2 w=2]", "[]");
    assertEdges(__.inE("loop"), "[in 1 w=1, in 2 w=2]", "[]");
    assertEdges(
        __.bothE().has("w", P.within(2, 3)), "[out 2 w=2, out 3 w=3, in 2 w=2]", "[in 3 w=3]");
    assertEdges(
        __.union(__.outE("to"), __.inE("loop")),
        "[out 3 w=3, out 4 w=4, in 1 w=1, in 2 w=2]",
        "[]");
    assertEdges(__.bothE().limit(0), "[]", "[]");
    assertEdges(__.bothE("unknown"), "[]", "[]");
    assertEquals(
        List.of(List.of("Ann"), List.of()),
        filtered(
            f ->
                f.setVertexPropertyFilter(__.<Vertex>start().properties("name").has("since", 2020)),
            vertex -> IteratorUtils.list(vertex.values())));
  }

  private void assertEdges(Traversal<Vertex, Edge> edges, String... expected) {
    assertEquals(
        List.of(expected),
        filtered(
            filter -> filter.setEdgeFilter(edges),
            vertex ->
                Stream.of(Direction.OUT, Direction.IN)
                    .flatMap(
                        side ->
                            IteratorUtils.stream(vertex.edges(side))
                                .map(
                                    e ->
                                        side.name().toLowerCase(Locale.ROOT)
                                            + " "
                                            + e.id()
                                            + " w="
                                            + e.value("w"))
                                .sorted())
                    .toList()
                    .toString()));
  }

  private List<Object> filtered(Consumer<GraphFilter> narrow, Function<Vertex, Object> view) {
    GraphFilter filter = new GraphFilter();
    narrow.accept(filter);
    return vertices(filter).sorted(Comparator.comparing(v -> v.id().toString())).map(view).toList();
  }

  private void addLoops() {
    Vertex a = graph.addVertex(T.id, "a", "age", 30);
    Vertex b = graph.addVertex(T.id, "b", T.label, "bare");
    a.property(VertexProperty.Cardinality.list, "name", "Ann", T.id, "first", "since", 2020);
    a.property(VertexProperty.Cardinality.list, "name", "Ann", "since", 2021);
    a.property(VertexProperty.Cardinality.list, "name", "Annie");
    a.addEdge("loop", a, T.id, 1, "w", 1);
    a.addEdge("loop", a, T.id, 2, "w", 2);
    a.addEdge("to", b, T.id, 3, "w", 3);
    a.addEdge("to", b, T.id, 4, "w", 4);
  }

  private void assertReadWhole() {
    assertEquals(describeAll(IteratorUtils.stream(graph.vertices())), read(new GraphFilter()));
  }

  private List<String> read(GraphFilter filter) {
    return describeAll(vertices(filter));
  }

  private Stream<Vertex> vertices(GraphFilter filter) {
    graph.tx().commit();
    Path backup = SPARK.fresh();
    graph.backup(backup);
    Configuration job = LocalSpark.settings(backup);
    settings.getKeys().forEachRemaining(key -> job.setProperty(key, settings.getProperty(key)));
    TendrilInputRDD input = new TendrilInputRDD();
    input.setGraphFilter(filter);
    return input
        .readGraphRDD(job, SPARK.context())
        .partitionBy(new HashPartitioner(2))
        .values()
        .collect()
        .stream()
        .map(VertexWritable::get);
  }

  private static List<String> describeAll(Stream<Vertex> vertices) {
    return vertices
        .map(
            v ->
                describe(v)
                    + (" out" + each(v.edges(Direction.OUT), ContentTest::describeEdge))
                    + (" in" + each(v.edges(Direction.IN), ContentTest::describeEdge)))
        .sorted()
        .toList();
  }

  private static String describeEdge(Edge edge) {
    return describe(edge) + typed(edge.outVertex().id()) + ">" + typed(edge.inVertex().id());
  }

  private static String describe(Element element) {
    List<String> properties =
        each(
            element.properties(),
            p -> (p instanceof Element own ? describe(own) : p.key()) + "=" + typed(p.value()));
    return typed(element.id()) + " " + element.label() + " " + properties;
  }

  private static <V> List<String> each(Iterator<? extends V> items, Function<V, String> describe) {
    return IteratorUtils.stream(items).map(describe).sorted().toList();
  }

  private static String typed(Object value) {
    if (value == null) {
      return "null";
    }
    String text = Arrays.deepToString(new Object[] {value});
    return value.getClass().getSimpleName() + " " + text.substring(1, text.length() - 1);
  }
}
