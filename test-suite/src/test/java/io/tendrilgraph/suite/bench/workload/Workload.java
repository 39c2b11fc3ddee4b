package io.tendrilgraph.suite.bench.workload;

import java.util.List;
import java.util.Map;

/** A graph, the queries to run on it, and the values of their variables. */
interface Workload {
  GraphData data();

  /**
   * Each engine indexes these vertex keys, under every label that has them. The first identifies a
   * vertex.
   */
  List<String> indexedKeys();

  List<Query> queries();

  /** How many sets of arguments a read with variables is run with. */
  int argumentSets();

  /**
   * The variables of a query's run. A read repeats the runs below {@link #argumentSets}. A write
   * gets each run once, counting from 0.
   */
  Map<String, Object> arguments(Query query, int run);
}
