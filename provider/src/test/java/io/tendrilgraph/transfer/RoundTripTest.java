package io.tendrilgraph.transfer;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceEdge;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.junit.Rule;
import org.junit.Test;

@SuppressWarnings("JavaUtilDate") // Users store Dates.
public class RoundTripTest {
  private static final List<String> PIECES =
      List.of(
          "=", "+", "-", "@", "'", "\"", ",", ";", "\t", "\n", "\r", " ", "\u00A0", "\\", ":", "[]",
          "#", "<&>", "a", "id", "int", "Total", "1", "0", ".0", "é", "世", "😀", "\uFF1D",
          "\uFEFF");

  @Rule public final Workbench bench = new Workbench();
  private final Random random = Workbench.random("RoundTripTest");

  private String text(int least) {
    return random
        .ints(least + random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private List<Object> everyType() {
    ReferenceVertex vertex = new ReferenceVertex("v" + text(0), text(1));
    OffsetDateTime time =
        Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000))
            .atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(7200) - 3600));
    return Arrays.asList(
        null,
        text(0),
        "\0\u001b\ud800",
        true,
        (byte) random.nextInt(),
        (short) random.nextInt(),
        random.nextInt(),
        random.nextLong(),
        Long.MIN_VALUE,
        Float.intBitsToFloat(random.nextInt()),
        Double.longBitsToDouble(random.nextLong()),
        1.234,
        -0.0,
        Double.NaN,
        Float.NEGATIVE_INFINITY,
        '=',
        '\ud800',
        new BigInteger(200, random),
        new BigDecimal("-1.2300E+40"),
        new BigDecimal("0.10"),
        new UUID(random.nextLong(), 1),
        new byte[] {1, -2},
        ByteBuffer.wrap(new byte[] {3}),
        new Date(random.nextLong()),
        time,
        OffsetDateTime.MAX,
        time.toInstant(),
        time.toLocalDate(),
        time.toLocalTime(),
        time.toLocalDateTime(),
        time.toOffsetTime(),
        time.getOffset(),
        time.atZoneSameInstant(ZoneId.of("Europe/Paris")),
        Duration.ofNanos(random.nextLong()),
        Period.of(1, -2, 3),
        MonthDay.of(2, 29),
        Year.of(-5),
        YearMonth.of(12_345, 6),
        YearMonth.of(-3, 1),
        T.label,
        Direction.IN,
        vertex,
        new ReferenceEdge(5L, "e", vertex, new ReferenceVertex(new UUID(1, 2), "other")),
        ValueCodec.propertyReference(vertex, 7L, "key", text(0)),
        new float[] {0.1f},
        new String[] {null, ""},
        new Object[] {1, new long[] {2}},
        new char[] {'c'},
        new short[] {1},
        new boolean[] {true},
        Map.entry(1, "x"),
        Set.of(1L),
        List.of(),
        Map.of("@type", "g:Int32", "@value", 1),
        Map.of(vertex, List.of(Set.of(1.5f))));
  }

  private Object id(int number) {
    return switch (random.nextInt(6)) {
      case 0 -> (long) number - 20;
      case 1 -> String.valueOf(number + 1000);
      case 2 -> new UUID(number, 1);
      case 3 -> new UUID(number, 2).toString();
      default -> text(0) + "_" + number + text(0).replaceAll("\\d", "");
    };
  }

  private TendrilGraph randomGraph() {
    TendrilGraph graph = bench.graph();
    List<String> keys = new ArrayList<>(List.of("@type", "@value", "labelV"));
    IntStream.range(0, 12).forEach(i -> keys.add(text(1)));
    List<Vertex> vertices = new ArrayList<>();
    for (Object id : List.of(-50L, "Total", "", "~id", "-50", "1.0")) {
      vertices.add(graph.addVertex(T.id, id));
    }
    int number = 0;
    for (Object value : everyType()) {
      Vertex vertex =
          graph.addVertex(
              T.id, id(number), T.label, text(1), keys.get(random.nextInt(keys.size())), value);
      vertex.property(
          VertexProperty.Cardinality.list,
          keys.get(random.nextInt(keys.size())),
          text(0),
          T.id,
          id(number),
          text(1),
          value);
      vertices.add(vertex);
      for (int i = 0; i < 3; i++) {
        vertices
            .get(random.nextInt(vertices.size()))
            .addEdge(
                text(1),
                vertices.get(random.nextInt(vertices.size())),
                T.id,
                id(3 * number + i),
                keys.get(random.nextInt(keys.size())),
                i == 0 ? value : text(0));
      }
      number++;
      if (number == 30) {
        graph.tx().commit();
        graph.checkpoint();
      }
    }
    graph.tx().commit();
    return graph;
  }

  @Test
  public void graphsonHoldsEverything() {
    for (int round = 0; round < Integer.getInteger("tendril.rounds", 8); round++) {
      TendrilGraph graph = randomGraph();
      Path file = bench.export(graph, round % 2 == 0 ? "g.json" : "g.json.gz");
      assertEquals(Workbench.describeFully(graph), Workbench.describeFully(bench.load(file)));
    }
  }

  @Test
  public void csvHoldsEveryValueAndNoFormula() throws IOException {
    for (int round = 0; round < Integer.getInteger("tendril.rounds", 8); round++) {
      TendrilGraph graph = randomGraph();
      Path file = bench.export(graph, "g.csv");
      bench.assertNoted("CSV cannot hold meta-properties");
      try (Reader text = Files.newBufferedReader(file)) {
        CsvReader.builder()
            .ofCsvRecord(text)
            .forEach(
                row ->
                    row.getFields()
                        .forEach(
                            cell ->
                                assertTrue(
                                    cell,
                                    !cell.matches("(?s)\\s*[-=+@\uFF1D\t\r].*")
                                        || cell.matches("-[\\d.]+(E-?\\d+)?"))));
      }
      assertEquals(Workbench.describe(graph), Workbench.describe(bench.load(file)));
    }
  }

  @Test
  public void graphmlHoldsPlainValuesAndSaysWhatElseItLost() {
    TendrilGraph plain = bench.graph();
    Vertex last = plain.addVertex();
    for (int i = 0; i < 100; i++) {
      Vertex next =
          plain.addVertex(
              T.id,
              "v" + i + text(0),
              T.label,
              text(1),
              text(1),
              text(0),
              "n",
              List.of(1, 2L, 1.234f, -1e300, Double.NaN, true).get(i % 6));
      last.addEdge(text(1), next, text(1), text(0));
      last = next;
    }
    assertEquals(
        Workbench.describe(plain),
        Workbench.describe(bench.load(bench.export(plain, "plain.graphml"))));

    TendrilGraph rich = bench.graph();
    Vertex vertex =
        rich.addVertex(
            T.id,
            "7",
            "many",
            1,
            "many",
            2,
            "none",
            null,
            "list",
            List.of(1),
            "bell",
            "\7",
            "labelV",
            "x");
    vertex.property("named", "x", "since", 1);
    rich.variables().set("v", 1);
    Path file = bench.export(rich, "rich.graphml");
    List.of(
            "later values of 'many' (1)",
            "nulls of 'none'",
            "no type for some values of 'list'",
            "U+FFFD",
            "under 'labelV'",
            "meta-properties: left out those on 'named'",
            "string ids",
            "variables")
        .forEach(bench::assertNoted);
    assertEquals(1, (int) bench.load(file).vertices(7).next().<Integer>value("many"));
  }

  @Test
  public void anEmptyGraphComesBackEmpty() {
    for (String name : List.of("g.json", "g.csv", "g.graphml")) {
      assertFalse(bench.load(bench.export(bench.graph(), name)).vertices().hasNext());
    }
  }

  private TendrilGraph allowingUris(String folder) {
    Configuration settings = new BaseConfiguration();
    settings.setProperty(GraphSettings.DIRECTORY, bench.path(folder).toString());
    settings.setProperty(GraphSettings.SERIALIZABLE_CLASSES, URI.class.getName());
    return bench.closes(TendrilGraph.open(settings));
  }

  @Test
  public void serializedValuesNeedTheirClassListed() {
    TendrilGraph graph = allowingUris("from");
    graph.addVertex("link", URI.create("urn:a"));
    Path file = bench.export(graph, "g.json");
    assertTrue(bench.failure(file).startsWith("g.json, line 1: java.net.URI is not listed"));
    assertEquals(
        Workbench.describe(graph),
        Workbench.describe(bench.load(allowingUris("to"), Workbench.DEFAULTS, file)));
  }

  @Test
  public void aFailedExportLeavesTheOldFileAndNoOther() throws IOException {
    TendrilGraph graph = bench.graph();
    IntStream.range(0, 30_000).forEach(i -> graph.addVertex());
    graph.addVertex(T.id, "half\ud800");
    Path file = bench.file("g.csv", "old");
    assertTrue(
        assertThrows(TransferException.class, () -> bench.export(graph, "g.csv"))
            .getMessage()
            .contains("only GraphSON"));
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"g.csv"}, file.getParent().toFile().list());
  }
}
