package io.tendrilgraph.suite.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.cli.Main;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/**
 * Times the import of vertices with string ids and ten times as many edges in random order, beside
 * TinkerGraph loading the smallest size from the same files. Each time is that of a whole process.
 */
public final class ImportBenchmark {
  private static final int EDGES_PER_VERTEX = 10;

  private ImportBenchmark() {}

  /** Takes the sizes, in thousands of vertices. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String[] sizes = arguments.length > 0 ? arguments : new String[] {"200", "2000"};
    System.out.println(
        "| Loader | Vertices | Edges | Heap | Seconds | Elements a second |\n|---|--:|--:|--:|--:|--:|");
    for (int i = 0; i < sizes.length; i++) {
      int vertices = 1000 * Integer.parseInt(sizes[i]);
      Path folder = Files.createTempDirectory("tendril-import-");
      try {
        String nodes = folder.resolve("nodes.csv").toString();
        String edges = folder.resolve("edges.csv").toString();
        long sum = generate(Path.of(nodes), Path.of(edges), vertices);
        if (i == 0) {
          time("TinkerGraph", vertices, "6g", Tinker.class, nodes, edges);
        }
        time(
            "`tendril import`",
            vertices,
            "512m",
            Main.class,
            "import",
            "--data",
            folder.resolve("data").toString(),
            edges,
            nodes);
        check(folder.resolve("data"), vertices, sum);
      } finally {
        try (Stream<Path> tree = Files.walk(folder)) {
          tree.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        }
      }
    }
  }

  /** Returns the sum of the weights of the edges that reach every thousandth vertex. */
  private static long generate(Path nodes, Path edges, int vertices) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    long sum = 0;
    try (Writer out = Files.newBufferedWriter(nodes)) {
      out.write("~id,~label,name:string,age:int\n");
      for (int i = 0; i < vertices; i++) {
        out.write("user-" + i + ",person,Name " + i + "," + random.nextInt(90) + "\n");
      }
    }
    try (Writer out = Files.newBufferedWriter(edges)) {
      out.write("~from,~to,~label,weight:int\n");
      for (long i = 0; i < (long) EDGES_PER_VERTEX * vertices; i++) {
        int to = random.nextInt(vertices);
        int weight = random.nextInt(1000);
        sum += to % 1000 == 0 ? weight : 0;
        out.write("user-" + random.nextInt(vertices) + ",user-" + to + ",knows," + weight + "\n");
      }
    }
    return sum;
  }

  private static void check(Path data, int vertices, long sum) {
    try (TendrilGraph graph = TendrilGraph.open(data)) {
      GraphTraversalSource g = graph.traversal();
      Object[] sample =
          IntStream.range(0, vertices / 1000).mapToObj(i -> "user-" + 1000 * i).toArray();
      if (g.V().count().next() != vertices
          || g.V().outE().count().next() != (long) EDGES_PER_VERTEX * vertices
          || g.V(sample).inE().values("weight").sum().next().longValue() != sum) {
        throw new IllegalStateException("The imported graph is not that of the files");
      }
    }
  }

  private static void time(
      String loader, int vertices, String heap, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-Xm"))
        .forEach(command::add);
    command.addAll(
        List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(loader + " failed");
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    long edges = (long) EDGES_PER_VERTEX * vertices;
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %,d | %s | %.1f | %,.0f |%n",
        loader,
        vertices,
        edges,
        heap,
        seconds,
        (vertices + edges) / seconds);
  }

  /** Loads the two files into a TinkerGraph, with the same CSV parser. */
  public static final class Tinker {
    private Tinker() {}

    public static void main(String[] files) throws IOException {
      Graph graph = TinkerGraph.open();
      try (CsvReader<CsvRecord> nodes = CsvReader.builder().ofCsvRecord(Path.of(files[0]));
          CsvReader<CsvRecord> edges = CsvReader.builder().ofCsvRecord(Path.of(files[1]))) {
        nodes.skipLines(1);
        for (CsvRecord row : nodes) {
          graph.addVertex(
              T.id,
              row.getField(0),
              T.label,
              row.getField(1),
              "name",
              row.getField(2),
              "age",
              Integer.valueOf(row.getField(3)));
        }
        edges.skipLines(1);
        for (CsvRecord row : edges) {
          graph
              .vertices(row.getField(0))
              .next()
              .addEdge(
                  row.getField(2),
                  graph.vertices(row.getField(1)).next(),
                  "weight",
                  Integer.valueOf(row.getField(3)));
        }
      }
    }
  }
}
