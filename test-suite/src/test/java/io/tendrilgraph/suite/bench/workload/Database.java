package io.tendrilgraph.suite.bench.workload;

import java.util.List;
import java.util.Map;

/** An engine that holds a workload's graph. */
interface Database extends AutoCloseable {
  String TENDRIL = "Tendril";
  String TINKERGRAPH = "TinkerGraph";
  String NEO4J = "Neo4j";

  String name();

  /** Builds a query from nothing, runs it, and returns all its results. */
  List<?> run(CompiledQuery query, Map<String, Object> arguments);

  /** Ends the transaction of the reads so far, if the engine has left it open. */
  void rollback();

  /** Makes the writes so far durable, if the engine can and has not done so yet. */
  void commit();

  /** The key is the property that identifies a vertex. */
  Checksums checksums(String key);

  @Override
  void close();
}
