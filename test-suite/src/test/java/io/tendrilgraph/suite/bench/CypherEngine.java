package io.tendrilgraph.suite.bench;

import static org.junit.Assert.assertEquals;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/**
 * Neo4j, embedded, asked the same questions in Cypher. It is reached through a class of the opt-in
 * {@code neo4j} module, so that nothing here depends on it. Each hop has a MATCH of its own where a
 * walk may use an edge twice, which one pattern would forbid.
 */
final class CypherEngine implements Engine {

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
    execute("CREATE INDEX FOR (a:airport) ON (a.code)");
    @SuppressWarnings("unchecked") // The class is that too.
    BiConsumer<Iterator<Map.Entry<String, Map<String, Object>>>, Iterator<Map.Entry<String, int[]>>>
        loader =
            (BiConsumer<
                    Iterator<Map.Entry<String, Map<String, Object>>>,
                    Iterator<Map.Entry<String, int[]>>>)
                database;
    loader.accept(
        data.nodes().stream().map(node -> Map.entry(node.label(), node.properties())).iterator(),
        data.links().stream()
            .map(link -> Map.entry(link.label(), new int[] {link.from(), link.to(), link.dist()}))
            .iterator());
    execute("CALL db.awaitIndexes()");
    execute("CALL db.prepareForReplanning()");
    return this;
  }

  private void execute(String cypher) {
    assertEquals(List.of(), database.apply(cypher, Map.of()));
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
