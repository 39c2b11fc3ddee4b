package io.tendrilgraph.suite.bench;

import static org.junit.Assert.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Neo4j, embedded, asked the same questions in Cypher. It is reached through a class of the opt-in
 * {@code neo4j} module, so that nothing here depends on it. Each hop has a MATCH of its own where a
 * walk may use an edge twice, which one pattern would forbid.
 */
final class CypherEngine implements Engine {
  private static final int BATCH = 10_000;
  private static final String FROM = "MATCH (s:airport {code: $code}) ";

  private final BiFunction<String, Map<String, Object>, List<?>> database;

  @SuppressWarnings("unchecked") // The class is that function.
  CypherEngine(Path folder) throws ReflectiveOperationException {
    database =
        (BiFunction<String, Map<String, Object>, List<?>>)
            Class.forName("io.tendrilgraph.suite.neo4j.EmbeddedNeo4j")
                .asSubclass(BiFunction.class)
                .getConstructor(Path.class)
                .newInstance(folder);
  }

  CypherEngine load(Dataset data) {
    execute("CREATE INDEX FOR (a:airport) ON (a.code)", Map.of());
    String[] ids = new String[data.nodes().size()];
    inBatches(
        ids.length,
        i -> data.nodes().get(i).label(),
        (label, batch) -> {
          List<?> rows = batch.stream().map(i -> data.nodes().get(i).properties()).toList();
          List<?> created =
              database.apply(
                  "UNWIND $rows AS row CREATE (n:" + label + ") SET n = row RETURN elementId(n)",
                  Map.of("rows", rows));
          for (int i = 0; i < batch.size(); i++) {
            ids[batch.get(i)] = (String) created.get(i);
          }
        });
    inBatches(
        data.links().size(),
        i -> data.links().get(i).label(),
        (label, batch) -> {
          List<?> rows =
              batch.stream()
                  .map(data.links()::get)
                  .map(link -> List.of(ids[link.from()], ids[link.to()], link.dist()))
                  .toList();
          execute(
              "UNWIND $rows AS row MATCH (a) WHERE elementId(a) = row[0] MATCH (b) WHERE elementId(b) = row[1] CREATE (a)-[:"
                  + label
                  + " {dist: CASE WHEN row[2] >= 0 THEN row[2] END}]->(b)",
              Map.of("rows", rows));
        });
    execute("CALL db.awaitIndexes()", Map.of());
    execute("CALL db.prepareForReplanning()", Map.of());
    return this;
  }

  private void execute(String cypher, Map<String, Object> parameters) {
    assertEquals(List.of(), database.apply(cypher, parameters));
  }

  private static void inBatches(
      int count, Function<Integer, String> labelOf, BiConsumer<String, List<Integer>> load) {
    for (int from = 0; from < count; from += BATCH) {
      IntStream.range(from, Math.min(count, from + BATCH))
          .boxed()
          .collect(Collectors.groupingBy(labelOf))
          .forEach(load);
    }
  }

  @Override
  public List<?> run(Query query, Start start) {
    return database.apply(
        cypher(query),
        Map.of("code", start.code(), "country", start.country(), "target", start.target()));
  }

  private static String cypher(Query query) {
    return switch (query) {
      case LOOKUP -> FROM + "RETURN s.city";
      case TWO_HOPS ->
          FROM
              + "MATCH (s)-[:route]->(a) WHERE a.runways >= 2 MATCH (a)-[:route]->(b) WHERE b.country = $country RETURN b.code";
      case REACH ->
          FROM
              + "MATCH (s)-[:route]->(a) WITH DISTINCT a MATCH (a)-[:route]->(b) WITH DISTINCT b MATCH (b)-[:route]->(c) RETURN count(DISTINCT c)";
      case REACH_VALUES ->
          FROM + "MATCH (s)-[:route*1..3]->(c) WITH DISTINCT c RETURN c {.code, .city}";
      case WALKS ->
          FROM
              + "MATCH (s)-[:route]->(a) MATCH (a)-[:route]->(b) RETURN sum(COUNT { (b)-[:route]->() })";
      case SHORTEST_PATH ->
          FROM
              + "MATCH (t:airport {code: $target}) MATCH p = shortestPath((s)-[:route*]->(t)) RETURN nodes(p)";
      case ALL_PATHS ->
          FROM
              + "MATCH p = (s)-[:route*1..3]->() WITH nodes(p) AS ns WHERE all(n IN ns WHERE single(m IN ns WHERE m = n)) RETURN [n IN ns | n.code]";
      case UNION -> FROM + "MATCH (s)-[:route*1..2]->(c) RETURN count(DISTINCT c)";
      case CHOOSE ->
          "MATCH (a:airport) RETURN sum(CASE WHEN a.runways >= 3 THEN COUNT { (a)-[:route]->() } ELSE COUNT { (a)<-[:route]-() } END)";
      case COALESCE ->
          FROM
              + "MATCH (s)-[:route]->(a) WITH a, [(a)-[r:route]->(b) WHERE r.dist > 4000 | b.code] AS far "
              + "UNWIND CASE WHEN size(far) > 0 THEN far ELSE [(a)-[r:route]->(b) WHERE r.dist < 300 | b.code] END AS code RETURN code";
      case OPTIONAL ->
          FROM
              + "MATCH (s)-[:route]->(a) OPTIONAL MATCH (a)-[:route]->(b) WHERE b.runways >= 4 RETURN coalesce(b, a).code";
      case BINDINGS ->
          FROM
              + "MATCH (s)-[:route]->(b) OPTIONAL MATCH (b)-[:route]->(x) WHERE x.runways >= 5 WITH s, b, coalesce(x, b) AS m "
              + "CALL (m) { MATCH (m)-[:route]->(c) WHERE c.country = $country RETURN c UNION ALL MATCH (m)<-[:route]-(c) WHERE c.runways >= 5 RETURN c } "
              + "WITH s, b, c WHERE c <> s RETURN DISTINCT [s.code, b.code, c.code]";
      case GROUP_COUNT ->
          "MATCH (a:airport) WHERE a.runways >= 2 WITH a.country AS country, count(*) AS n RETURN [country, n]";
      case TOP_TEN ->
          "MATCH (a:airport) WHERE a.runways >= 2 WITH a ORDER BY a.elev DESC, a.code LIMIT 10 RETURN a.code";
    };
  }

  @Override
  public void close() {
    try {
      ((AutoCloseable) database).close();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
