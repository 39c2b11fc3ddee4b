package io.tendrilgraph.suite.bench.workload;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * Neo4j, embedded, with the social workload's graph. It comes from the opt-in {@code neo4j} module,
 * through a class loader of its own, since it needs other versions of ANTLR and Lucene. Each query
 * is a transaction, which is committed before {@link #run} returns.
 */
final class CypherDatabase implements Database {
  private static final int ELEMENTS_PER_COMMIT = 10_000;
  private static final String MESSAGE = "message";

  private final Path folder = Files.createTempDirectory("tendril-benchmark");
  private final BiFunction<String, Map<String, Object>, List<?>> database;
  private final Map<String, String> cypherByName =
      SocialWorkload.cypher().stream().collect(Collectors.toMap(Query::name, Query::text));

  CypherDatabase(String classPath, SocialWorkload workload) throws IOException {
    database = open(classPath, folder);
    load(workload.data());
    execute("CREATE INDEX FOR (n:" + MESSAGE + ") ON (n.id)");
    for (String key : workload.indexedKeys()) {
      for (String label : workload.data().labelsWith(key)) {
        execute("CREATE INDEX FOR (n:%s) ON (n.%s)".formatted(label, key));
      }
    }
    execute("CALL db.awaitIndexes()");
    execute("CALL db.prepareForReplanning()");
  }

  @SuppressWarnings("unchecked") // The class is that function.
  private static BiFunction<String, Map<String, Object>, List<?>> open(
      String classPath, Path folder) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return (BiFunction<String, Map<String, Object>, List<?>>)
          loader
              .loadClass("io.tendrilgraph.suite.neo4j.EmbeddedNeo4j")
              .getConstructor(Path.class)
              .newInstance(folder);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Neo4j did not start", e);
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
  }

  private void load(GraphData data) {
    Map<Integer, Object> ids = new HashMap<>();
    groupBy(IntStream.range(0, data.nodes().size()).boxed(), node -> data.nodes().get(node).label())
        .forEach(
            (label, nodes) -> {
              String labels =
                  label.equals("post") || label.equals("comment") ? label + ":" + MESSAGE : label;
              List<?> made =
                  inBatches(
                      "CREATE (n:" + labels + ") SET n = row RETURN elementId(n)",
                      nodes,
                      node -> data.nodes().get(node).properties());
              IntStream.range(0, nodes.size()).forEach(i -> ids.put(nodes.get(i), made.get(i)));
            });
    groupBy(data.links().stream(), GraphData.Link::label)
        .forEach(
            (label, links) ->
                inBatches(
                    "MATCH (a) WHERE elementId(a) = row[0] MATCH (b) WHERE elementId(b) = row[1] CREATE (a)-[r:"
                        + label
                        + "]->(b) SET r = row[2]",
                    links,
                    link -> List.of(ids.get(link.from()), ids.get(link.to()), link.properties())));
  }

  private static <X> Map<String, List<X>> groupBy(Stream<X> items, Function<X, String> label) {
    return items.collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()));
  }

  private <X> List<?> inBatches(String forEachRow, List<X> items, Function<X, Object> row) {
    List<Object> results = new ArrayList<>();
    for (int first = 0; first < items.size(); first += ELEMENTS_PER_COMMIT) {
      List<Object> rows =
          items.subList(first, Math.min(items.size(), first + ELEMENTS_PER_COMMIT)).stream()
              .map(row)
              .toList();
      results.addAll(database.apply("UNWIND $rows AS row " + forEachRow, Map.of("rows", rows)));
    }
    return results;
  }

  private List<?> execute(String cypher) {
    return database.apply(cypher, Map.of());
  }

  @Override
  public String name() {
    return NEO4J;
  }

  @Override
  public List<?> run(CompiledQuery query, Map<String, Object> arguments) {
    return database.apply(cypherByName.get(query.query().name()), arguments);
  }

  @Override
  public void rollback() {}

  @Override
  public void commit() {}

  @Override
  public Checksums checksums(String key) {
    Checksums sums = new Checksums();
    for (Object row :
        execute(
            "MATCH (n) RETURN [head([l IN labels(n) WHERE l <> '"
                + MESSAGE
                + "']), properties(n)]")) {
      List<?> cells = (List<?>) row;
      sums.addVertex((String) cells.get(0), (Map<?, ?>) cells.get(1));
    }
    for (Object row :
        execute(
            "MATCH (a)-[r]->(b) RETURN [a.%s, type(r), b.%s, properties(r)]".formatted(key, key))) {
      List<?> cells = (List<?>) row;
      sums.addEdge(cells.get(0), (String) cells.get(1), cells.get(2), (Map<?, ?>) cells.get(3));
    }
    return sums;
  }

  @Override
  public void close() {
    try {
      ((AutoCloseable) database).close();
      FileUtils.deleteDirectory(folder.toFile());
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
