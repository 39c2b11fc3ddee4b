package io.tendrilgraph.transfer;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.transfer.file.Format;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.OptionsStrategy;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.io.GraphWriter;
import org.apache.tinkerpop.gremlin.structure.io.graphml.GraphMLReader;
import org.apache.tinkerpop.gremlin.structure.io.graphml.GraphMLWriter;
import org.apache.tinkerpop.gremlin.structure.io.graphson.GraphSONMapper;
import org.apache.tinkerpop.gremlin.structure.io.graphson.GraphSONReader;
import org.apache.tinkerpop.gremlin.structure.io.graphson.GraphSONVersion;
import org.apache.tinkerpop.gremlin.structure.io.graphson.GraphSONWriter;
import org.apache.tinkerpop.gremlin.structure.io.graphson.TypeInfo;
import org.apache.tinkerpop.gremlin.structure.io.gryo.GryoMapper;
import org.apache.tinkerpop.gremlin.structure.io.gryo.GryoVersion;
import org.apache.tinkerpop.gremlin.structure.io.gryo.GryoWriter;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerIoRegistryV3;
import org.junit.Rule;
import org.junit.Test;

/** GraphML, GraphSON and Gryo, as TinkerPop and others write them. */
public class DocumentImportTest {
  private static final String GRAPHML = "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>\n";

  @Rule public final Workbench bench = new Workbench();

  private Path written(String name, GraphWriter writer, Graph graph) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writer.writeGraph(bytes, graph);
    return bench.file(name, bytes.toByteArray());
  }

  private static GraphSONMapper mapper(GraphSONVersion version, TypeInfo types) {
    return GraphSONMapper.build().version(version).typeInfo(types).create();
  }

  @Test
  public void readsWhatTinkerPopWrites() throws IOException {
    Graph crew = TinkerFactory.createTheCrew();
    for (GraphWriter writer :
        List.of(
            GraphSONWriter.build().create(),
            GraphSONWriter.build().wrapAdjacencyList(true).create(),
            GraphSONWriter.build()
                .mapper(mapper(GraphSONVersion.V2_0, TypeInfo.PARTIAL_TYPES))
                .create(),
            GraphSONWriter.build().mapper(mapper(GraphSONVersion.V1_0, TypeInfo.NO_TYPES)).create(),
            GryoWriter.build().create(),
            GryoWriter.build()
                .mapper(GryoMapper.build().version(GryoVersion.V1_0).create())
                .create())) {
      Path file = written("crew", writer, crew);
      assertEquals(Workbench.describeFully(crew), Workbench.describeFully(bench.load(file)));
      assertEquals(
          Workbench.describeFully(crew),
          Workbench.describeFully(
              bench.load(bench.file("packed", Workbench.gzip(Files.readAllBytes(file))))));
    }
    String whole =
        GraphSONMapper.build()
            .addRegistry(TinkerIoRegistryV3.instance())
            .create()
            .createMapper()
            .writeValueAsString(crew);
    assertEquals(
        Workbench.describeFully(crew),
        Workbench.describeFully(bench.load(bench.file("whole", whole))));
  }

  @Test
  public void airRoutesGoesThroughEveryFormat() throws IOException {
    Graph sample = TinkerFactory.createAirRoutes();
    List<String> expected = Workbench.describe(sample);
    assertEquals(3749 + 57_645, expected.size());
    TendrilGraph graph = bench.load(written("air.kryo", GryoWriter.build().create(), sample));
    assertEquals(
        expected,
        Workbench.describe(bench.load(written("air.xml", GraphMLWriter.build().create(), sample))));
    new Exporter(graph, done -> {}).write(Format.CSV, bench.path("v.csv"), bench.path("e.csv.gz"));
    assertEquals(
        expected, Workbench.describe(bench.load(bench.path("e.csv.gz"), bench.path("v.csv"))));
  }

  @Test
  public void tinkerPopReadsWhatIsExported() throws IOException {
    Graph crew = TinkerFactory.createTheCrew();
    Configuration lists = new BaseConfiguration();
    lists.setProperty(TinkerGraph.GREMLIN_TINKERGRAPH_DEFAULT_VERTEX_PROPERTY_CARDINALITY, "list");
    Graph copy = TinkerGraph.open(lists);
    try (InputStream in =
        Files.newInputStream(
            bench.export(
                bench.load(written("crew", GryoWriter.build().create(), crew)), "crew.json"))) {
      GraphSONReader.build().create().readGraph(in, copy);
    }
    assertEquals(Workbench.describeFully(crew), Workbench.describeFully(copy));
    Graph modern = TinkerGraph.open();
    try (InputStream in =
        Files.newInputStream(
            bench.export(
                bench.load(
                    written("modern", GryoWriter.build().create(), TinkerFactory.createModern())),
                "modern.xml"))) {
      GraphMLReader.build().create().readGraph(in, modern);
    }
    assertEquals(
        Workbench.describe(TinkerFactory.createModern()).toString().replace("'", ""),
        Workbench.describe(modern).toString().replace("'", ""));
  }

  @Test
  public void anEdgeMayBeListedAtEitherEnd() {
    Graph graph =
        bench.load(
            bench.file(
                "g.json",
                """
        [{"inE": {"a": [{"id": 7, "outV": 2}]}, "id": 1},
         {"id": 2, "outE": {"b": [{"inV": 1}]}}]"""));
    assertEquals(
        List.of("1 vertex", "2 vertex", "7 2-a->1", "8 2-b->1"), Workbench.describe(graph));
  }

  @Test
  public void graphmlAsOtherProgramsWriteIt() {
    String text =
        "\n<?xml version='1.0' encoding='windows-1251'?>\n<!DOCTYPE graphml SYSTEM 'absent.dtd'>"
            + GRAPHML
            + """
        <key id='d0' for='node' attr.name='city' attr.type='string'><default>Тверь</default></key>
        <key id='d1' for='edge' attr.name='w' attr.type='double'/><key id='d2' for='node'/>
        <graph edgedefault='undirected'><edge source='n0' target='1'><data key='d1'> 1.500 </data></edge>
        <node id='n0'><data key='d2'><shape/></data><graph><node id='1'><data key='d0'><![CDATA[<a>]]> &amp; b</data></node></graph></node>
        </graph></graphml>""";
    assertEquals(
        List.of(
            "'n0' vertex city='Тверь'", "0 'n0'-edge->1 w=Double(1.5)", "1 vertex city='<a> & b'"),
        Workbench.describe(
            bench.load(bench.file("g.graphml", text.getBytes(Charset.forName("windows-1251"))))));
    bench.assertNoted("undirected");
    bench.assertNoted("markup");
  }

  private void assertRefused(String name, String text, String start) {
    String message = bench.failure(bench.file(name, text));
    assertTrue(message, message.startsWith(start));
  }

  @Test
  public void noEntityIsResolved() {
    Path secret = bench.file("secret.txt", "hidden words");
    Path dtd = bench.file("own.dtd", "<!ENTITY x 'hidden words'>");
    for (String doctype :
        List.of(
            "[<!ENTITY x SYSTEM '" + secret.toUri() + "'>]",
            "SYSTEM '" + dtd.toUri() + "'",
            "[<!ENTITY % p SYSTEM '" + dtd.toUri() + "'>%p;]")) {
      String message =
          bench.failure(
              bench.file(
                  "g.xml",
                  "<!DOCTYPE graphml "
                      + doctype
                      + ">"
                      + GRAPHML
                      + "<graph><node id='1'><data key='k'>&x;</data></node></graph></graphml>"));
      assertTrue(
          message,
          message.startsWith("g.xml, line 2")
              && message.contains("never resolved")
              && !message.contains("hidden"));
    }
  }

  @Test
  public void faultsAreNamedByTheirLine() {
    assertRefused(
        "g.xml",
        GRAPHML
            + "<key id='n' attr.type='int'/><graph><node id='1'>\n<data key='n'>x</data></node></graph></graphml>",
        "g.xml, line 3: 'x' under the key 'n' is not a number");
    assertRefused(
        "g.xml",
        GRAPHML + "<graph><node id='1'/>\n<edge source='1' target='2'/></graph></graphml>",
        "g.xml, line 3: no vertex has the id '2'");
    assertRefused(
        "g.xml", GRAPHML + "<graph><node id='1'/>", "g.xml, line 2: the XML is malformed");
    assertRefused("g.xml", "<html/>", "g.xml, line 1: this XML is not GraphML");
    assertRefused("g.json", "{\"id\":1}\n{\"id\":2", "g.json, line 2: the JSON is malformed");
    assertRefused("g.json", "{\"id\":1}\n{\"id\":1.5}", "g.json, line 2: an id must be");
    assertRefused(
        "g.json",
        "{\"id\":{\"@type\":\"g:Lambda\",\"@value\":1}}",
        "g.json, line 1: a value of the type 'g:Lambda' cannot be stored");
    assertRefused("g.json", "{\"nodes\":[]}", "g.json, line 1: this is not a graph in GraphSON");
    assertRefused(
        "g.json",
        "{\"id\":1,\"inE\":{\"a\":[{\"outV\":1}]}}",
        "g.json: edges are listed only under 'inE'");
  }

  /** Notes that it was deserialized. */
  private static final class Tripwire implements Serializable {
    private static final long serialVersionUID = 1;
    private static final AtomicBoolean TRIPPED = new AtomicBoolean();

    private Object readResolve() {
      TRIPPED.set(true);
      return this;
    }
  }

  @Test
  public void gryoRunsNoJavaDeserialization() throws IOException {
    Graph graph = TinkerGraph.open();
    graph.addVertex("v", OptionsStrategy.build().with("k", new Tripwire()).create());
    String message = bench.failure(written("g.kryo", GryoWriter.build().create(), graph));
    assertTrue(
        message,
        message.startsWith("g.kryo: at vertex number 1")
            && message.contains("OptionsStrategy is not read"));
    assertFalse(Tripwire.TRIPPED.get());
  }

  @Test
  public void gryoWithAKeyThatIsNoText() throws IOException {
    Graph graph = TinkerGraph.open();
    Vertex vertex = graph.addVertex();
    vertex.addEdge("e", vertex, "\u00e9", 1);
    String bytes =
        Files.readString(
            written("g.kryo", GryoWriter.build().create(), graph), StandardCharsets.ISO_8859_1);
    // The key becomes an array of two bytes.
    String damaged = bytes.replace("\3\1\u0082\u00c3\u00a9", "\33\1\3ab");
    assertEquals(
        "g.kryo: at vertex number 1: the Gryo is damaged: a property's key is not text",
        bench.failure(bench.file("g.kryo", damaged.getBytes(StandardCharsets.ISO_8859_1))));
  }

  @Test
  public void damagedFilesLoadOrGetOneLine() throws IOException {
    Random random = Workbench.random("DocumentImportTest");
    TendrilGraph crew =
        bench.load(written("g.kryo", GryoWriter.build().create(), TinkerFactory.createTheCrew()));
    for (Path file :
        List.of(
            bench.path("g.kryo"),
            bench.export(crew, "g.json"),
            bench.export(crew, "g.xml"),
            bench.export(crew, "g.csv"))) {
      byte[] sound = Files.readAllBytes(file);
      int refused = 0;
      for (int round = 0; round < Integer.getInteger("tendril.rounds", 25); round++) {
        byte[] bytes =
            Arrays.copyOf(sound, round % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
        bytes[random.nextInt(bytes.length)] = sound[random.nextInt(sound.length)];
        try (TendrilGraph graph = TendrilGraph.open()) {
          bench.load(graph, Workbench.DEFAULTS, bench.file("bad-" + file.getFileName(), bytes));
        } catch (TransferException e) {
          assertTrue(
              e.getMessage(),
              e.getMessage().contains("bad-") && e.getMessage().lines().count() == 1);
          refused++;
        }
      }
      assertTrue(refused > 0);
    }
  }
}
