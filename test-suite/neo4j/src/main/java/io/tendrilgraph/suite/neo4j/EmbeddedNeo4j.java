package io.tendrilgraph.suite.neo4j;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Runs Cypher on an embedded Neo4j, and returns the first column. It opens no port. */
public final class EmbeddedNeo4j
    implements BiFunction<String, Map<String, Object>, List<?>>,
        BiConsumer<
            Iterator<Map.Entry<String, Map<String, Object>>>, Iterator<Map.Entry<String, int[]>>>,
        AutoCloseable {
  private static final int ELEMENTS_PER_COMMIT = 10_000;
  private static final long PAGE_CACHE_BYTES = 1L << 30;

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

  /** Loads labelled nodes, and labelled links that each hold two nodes' places and a distance. */
  @Override
  public void accept(
      Iterator<Map.Entry<String, Map<String, Object>>> nodes,
      Iterator<Map.Entry<String, int[]>> links) {
    List<String> ids = new ArrayList<>();
    inBatches(
        nodes,
        (tx, given) -> {
          Node node = tx.createNode(Label.label(given.getKey()));
          given.getValue().forEach(node::setProperty);
          ids.add(node.getElementId());
        });
    inBatches(
        links,
        (tx, given) -> {
          int[] link = given.getValue();
          Relationship relationship =
              tx.getNodeByElementId(ids.get(link[0]))
                  .createRelationshipTo(
                      tx.getNodeByElementId(ids.get(link[1])),
                      RelationshipType.withName(given.getKey()));
          if (link[2] >= 0) {
            relationship.setProperty("dist", link[2]);
          }
        });
  }

  private <X> void inBatches(Iterator<X> items, BiConsumer<Transaction, X> add) {
    while (items.hasNext()) {
      try (Transaction tx = database.beginTx()) {
        for (int i = 0; i < ELEMENTS_PER_COMMIT && items.hasNext(); i++) {
          add.accept(tx, items.next());
        }
        tx.commit();
      }
    }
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
