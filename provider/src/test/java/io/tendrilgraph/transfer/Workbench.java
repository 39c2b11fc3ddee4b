package io.tendrilgraph.transfer;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.transfer.file.Format;
import io.tendrilgraph.transfer.file.ImportOptions;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.rules.ExternalResource;
import org.junit.rules.TemporaryFolder;

/** Files in a temporary folder, and graphs that are closed after the test. */
final class Workbench extends ExternalResource {
  static final ImportOptions DEFAULTS = new ImportOptions() {};

  private final TemporaryFolder folder = new TemporaryFolder();
  private final List<TendrilGraph> graphs = new ArrayList<>();

  /** Those of the last import or export. */
  List<String> notes = List.of();

  @Override
  protected void before() throws IOException {
    folder.create();
  }

  @Override
  protected void after() {
    graphs.forEach(TendrilGraph::close);
    folder.delete();
  }

  static Random random(String test) {
    long seed = Long.getLong("tendril.seed", 20_260_101L);
    System.out.println(test + " runs with -Dtendril.seed=" + seed);
    return new Random(seed);
  }

  Path path(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  Path file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path file(String name, byte[] bytes) {
    try {
      return Files.write(path(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  TendrilGraph graph() {
    return closes(TendrilGraph.open());
  }

  TendrilGraph closes(TendrilGraph graph) {
    graphs.add(graph);
    return graph;
  }

  TendrilGraph load(Path... files) {
    return load(graph(), DEFAULTS, files);
  }

  TendrilGraph load(ImportOptions options, Path... files) {
    return load(graph(), options, files);
  }

  TendrilGraph load(TendrilGraph graph, ImportOptions options, Path... files) {
    graph.tx().rollback();
    notes = new Importer(List.of(files), options, done -> {}).into(graph).notes();
    return graph;
  }

  Path export(TendrilGraph graph, String name) {
    notes =
        new Exporter(graph, done -> {}).write(Format.ofName(path(name)), path(name), null).notes();
    return path(name);
  }

  /**
   * The message of an import that must fail and leave its graph empty, without the folder's name.
   */
  String failure(Path... files) {
    TendrilGraph graph = graph();
    String message =
        assertThrows(TransferException.class, () -> load(graph, DEFAULTS, files)).getMessage();
    assertFalse(message, graph.vertices().hasNext());
    return message.replace(folder.getRoot() + File.separator, "");
  }

  void assertNoted(String text) {
    assertTrue(notes.toString(), notes.stream().anyMatch(note -> note.contains(text)));
  }

  /** A line for each element, sorted, with the types of its id and values. */
  static List<String> describe(Graph graph) {
    return describe(graph, false);
  }

  /** Also has the ids and properties of the vertices' properties. */
  static List<String> describeFully(Graph graph) {
    return describe(graph, true);
  }

  private static List<String> describe(Graph graph, boolean fully) {
    List<String> lines = new ArrayList<>();
    graph
        .vertices()
        .forEachRemaining(
            vertex -> lines.add(id(vertex) + " " + vertex.label() + properties(vertex, fully)));
    graph
        .edges()
        .forEachRemaining(
            edge ->
                lines.add(
                    id(edge)
                        + " "
                        + id(edge.outVertex())
                        + "-"
                        + edge.label()
                        + "->"
                        + id(edge.inVertex())
                        + properties(edge, fully)));
    Collections.sort(lines);
    return lines;
  }

  private static String id(Element element) {
    return element.id() instanceof Number ? element.id().toString() : show(element.id());
  }

  private static String properties(Element element, boolean fully) {
    return IteratorUtils.<Property<Object>>list(
            IteratorUtils.map(element.properties(), property -> property))
        .stream()
        .sorted(Comparator.comparing(Property::key))
        .map(
            property ->
                " "
                    + property.key()
                    + "="
                    + show(property.value())
                    + (fully && property instanceof Element owned
                        ? "{" + id(owned) + properties(owned, true) + "}"
                        : ""))
        .collect(Collectors.joining());
  }

  @SuppressWarnings("JavaUtilDate") // Users store Dates.
  static String show(Object value) {
    if (value == null || value instanceof String) {
      return value == null ? "null" : "'" + value + "'";
    }
    if (value instanceof Map<?, ?> map) {
      return "Map" + show(map.entrySet());
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return show(entry.getKey()) + ":" + show(entry.getValue());
    }
    if (value instanceof Collection<?> items) {
      return (value instanceof Set<?> ? "Set" : "") + items.stream().map(Workbench::show).toList();
    }
    Object content = value;
    if (value.getClass().isArray()) {
      content =
          IntStream.range(0, Array.getLength(value))
              .mapToObj(i -> show(Array.get(value, i)))
              .toList();
    } else if (value instanceof Edge edge) {
      content = List.of(id(edge), edge.label(), show(edge.outVertex()), show(edge.inVertex()));
    } else if (value instanceof Vertex vertex) {
      content = id(vertex) + vertex.label();
    } else if (value instanceof ByteBuffer buffer) {
      content = StandardCharsets.ISO_8859_1.decode(buffer.duplicate());
    } else if (value instanceof Date date) {
      content = date.getTime();
    }
    return value.getClass().getSimpleName() + "(" + content + ")";
  }
}
