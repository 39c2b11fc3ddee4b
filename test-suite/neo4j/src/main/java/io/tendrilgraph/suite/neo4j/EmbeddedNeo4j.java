package io.tendrilgraph.suite.neo4j;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Result;

/** Runs Cypher on an embedded Neo4j, and returns the first column. It opens no port. */
public final class EmbeddedNeo4j
    implements BiFunction<String, Map<String, Object>, List<?>>, AutoCloseable {
  private static final long PAGE_CACHE_BYTES = 4L << 30;

  private final DatabaseManagementService service;
  private final GraphDatabaseService database;

  public EmbeddedNeo4j(Path folder) {
    service =
        new DatabaseManagementServiceBuilder(folder)
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(GraphDatabaseSettings.pagecache_memory, PAGE_CACHE_BYTES)
            .setConfig(GraphDatabaseSettings.keep_logical_logs, "keep_none")
            .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
            .build();
    database = service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
  }

  @Override
  public List<?> apply(String cypher, Map<String, Object> parameters) {
    return database.executeTransactionally(cypher, parameters, EmbeddedNeo4j::firstColumn);
  }

  private static List<?> firstColumn(Result result) {
    List<Object> values = new ArrayList<>();
    if (!result.columns().isEmpty()) {
      result.columnAs(result.columns().get(0)).forEachRemaining(values::add);
    }
    return values;
  }

  @Override
  public void close() {
    service.shutdown();
  }
}
