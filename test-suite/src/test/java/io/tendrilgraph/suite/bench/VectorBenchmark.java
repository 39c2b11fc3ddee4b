package io.tendrilgraph.suite.bench;

import io.tendrilgraph.TendrilGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.VectorUtil;
import org.apache.lucene.util.hnsw.NeighborQueue;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/**
 * Sets {@code tendril.search.vector} against Lucene alone, on the same clustered vectors. Lucene
 * has one mapped segment, and the same graph settings and number of candidates.
 *
 * <p>Building takes minutes, so with {@code -Dbench.folder=DIR} both indexes are kept for the next
 * run. The argument {@code tendril} or {@code lucene} then builds that side and stops.
 */
public final class VectorBenchmark {
  private static final int VECTORS = Integer.getInteger("bench.vectors", 100_000);
  private static final int DIMENSION = 128;
  private static final int CLUSTERS = 100;
  private static final double SPREAD = 0.5;
  private static final int QUERIES = 200;
  private static final int K = 10;
  private static final int CANDIDATES = 100;
  private static final int WARM_UP_ROUNDS = 20;
  private static final int ROUNDS = 15;
  private static final String FIELD = "vec";

  /** Gives the numbers of the vectors nearest to a query. */
  private interface Side {
    List<Integer> nearest(float[] query) throws IOException;
  }

  private final Random random = new Random(1);
  private final List<float[]> centres =
      Stream.generate(() -> around(new float[DIMENSION], 1)).limit(CLUSTERS).toList();
  private final List<float[]> vectors = Stream.generate(this::clustered).limit(VECTORS).toList();
  private final List<float[]> queries = Stream.generate(this::clustered).limit(QUERIES).toList();

  private VectorBenchmark() {}

  public static void main(String[] args) throws IOException {
    String kept = System.getProperty("bench.folder");
    Path folder =
        kept == null
            ? Files.createTempDirectory("tendril-vectors")
            : Path.of(kept, Integer.toString(VECTORS));
    try {
      VectorBenchmark benchmark = new VectorBenchmark();
      List<String> sides = args.length == 0 ? List.of("tendril", "lucene") : List.of(args);
      for (String side : sides) {
        benchmark.build(side, folder);
      }
      if (args.length == 0) {
        try (TendrilGraph graph = TendrilGraph.open(folder.resolve("tendril"));
            Directory directory = new MMapDirectory(folder.resolve("lucene"))) {
          benchmark.run(graph, directory);
        }
      }
    } finally {
      if (kept == null) {
        IOUtils.rm(folder);
      }
    }
  }

  private void build(String side, Path folder) throws IOException {
    if (Files.exists(folder.resolve(side))) {
      return;
    }
    Path unfinished = folder.resolve(side + ".part");
    IOUtils.rm(unfinished);
    long began = System.nanoTime();
    switch (side) {
      case "tendril" -> loadTendril(unfinished);
      case "lucene" -> loadLucene(unfinished);
      default ->
          throw new IllegalArgumentException("The sides are tendril and lucene, not " + side);
    }
    Files.move(unfinished, folder.resolve(side));
    System.err.printf(Locale.ROOT, "Built %s in %.0f s%n", side, (System.nanoTime() - began) / 1e9);
  }

  private float[] clustered() {
    return VectorUtil.l2normalize(around(centres.get(random.nextInt(CLUSTERS)), SPREAD));
  }

  private float[] around(float[] centre, double spread) {
    float[] vector = new float[DIMENSION];
    for (int i = 0; i < DIMENSION; i++) {
      vector[i] = (float) (centre[i] + spread * random.nextGaussian());
    }
    return vector;
  }

  private void run(TendrilGraph graph, Directory directory) throws IOException {
    Side tendril = searchOf(graph);
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      Side lucene =
          query ->
              Stream.of(
                      searcher.search(new KnnFloatVectorQuery(FIELD, query, CANDIDATES), K)
                          .scoreDocs)
                  .map(hit -> hit.doc)
                  .toList();
      double[] micros = medianMicros(List.of(tendril, lucene));
      List<Set<Integer>> truth = queries.stream().map(this::exact).toList();
      System.out.printf(
          Locale.ROOT,
          "%,d vectors of %d dimensions%n%n| | Recall@10 | Search, us |%n|---|---|---|%n",
          VECTORS,
          DIMENSION);
      print("Tendril", recall(tendril, truth), micros[0]);
      print("Lucene", recall(lucene, truth), micros[1]);
    }
  }

  private static void print(String side, double recall, double micros) {
    System.out.printf(Locale.ROOT, "| %s | %.3f | %.0f |%n", side, recall, micros);
  }

  private void loadTendril(Path folder) {
    try (TendrilGraph graph = TendrilGraph.open(folder)) {
      for (int i = 0; i < VECTORS; i++) {
        graph.addVertex(T.id, i, T.label, "point", FIELD, vectors.get(i));
        if (i % 5000 == 0) {
          graph.tx().commit();
        }
      }
      graph.tx().commit();
      graph.compact();
      graph
          .traversal()
          .call(
              "tendril.index.create", Map.of("label", "point", "property", FIELD, "kind", "vector"))
          .iterate();
      graph.tx().commit();
    }
  }

  private static Side searchOf(TendrilGraph graph) {
    GraphTraversalSource g = graph.traversal();
    return query -> {
      List<Vertex> hits =
          g.<Vertex>call(
                  "tendril.search.vector",
                  Map.of("label", "point", "property", FIELD, "query", query, "k", K))
              .toList();
      graph.tx().rollback();
      return hits.stream().map(hit -> ((Long) hit.id()).intValue()).toList();
    };
  }

  private void loadLucene(Path folder) throws IOException {
    try (Directory directory = new MMapDirectory(folder);
        IndexWriter writer =
            new IndexWriter(directory, new IndexWriterConfig().setRAMBufferSizeMB(1900))) {
      for (float[] vector : vectors) {
        writer.addDocument(
            List.of(new KnnFloatVectorField(FIELD, vector, VectorSimilarityFunction.DOT_PRODUCT)));
      }
    }
  }

  /** The sides take turns, a round of all the queries each, so that noise falls on both. */
  private double[] medianMicros(List<Side> sides) throws IOException {
    long[][] times = new long[sides.size()][ROUNDS * QUERIES];
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (int side = 0; side < sides.size(); side++) {
        for (int query = 0; query < QUERIES; query++) {
          long began = System.nanoTime();
          Timer.sink = sides.get(side).nearest(queries.get(query));
          times[side][Math.max(0, round) * QUERIES + query] = System.nanoTime() - began;
        }
      }
    }
    return Stream.of(times)
        .mapToDouble(each -> LongStream.of(each).sorted().toArray()[each.length / 2] / 1000.0)
        .toArray();
  }

  private Set<Integer> exact(float[] query) {
    NeighborQueue best = new NeighborQueue(K, false);
    for (int i = 0; i < VECTORS; i++) {
      best.insertWithOverflow(i, VectorUtil.dotProduct(query, vectors.get(i)));
    }
    return IntStream.of(best.nodes()).boxed().collect(Collectors.toSet());
  }

  private double recall(Side side, List<Set<Integer>> truth) throws IOException {
    long found = 0;
    for (int query = 0; query < QUERIES; query++) {
      found += side.nearest(queries.get(query)).stream().filter(truth.get(query)::contains).count();
    }
    return (double) found / (K * QUERIES);
  }
}
