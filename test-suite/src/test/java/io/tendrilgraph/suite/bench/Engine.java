package io.tendrilgraph.suite.bench;

import java.util.List;

/** Something that answers the benchmark's queries. */
interface Engine extends AutoCloseable {
  /** Runs a query from nothing, and returns all its results. */
  List<?> run(Query query, Start start);

  @Override
  void close();
}
