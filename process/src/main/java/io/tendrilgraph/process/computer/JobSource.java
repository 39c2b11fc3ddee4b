package io.tendrilgraph.process.computer;

import org.apache.tinkerpop.gremlin.structure.Graph;

/** A graph that jobs can run on. */
interface JobSource {
  Graph graph();

  /** A view of the whole graph, with a snapshot that the job must release or pass on. */
  View begin();

  /** Takes the compute keys of a job that has ended, and gives the graph that now has them. */
  Graph save(View computed);
}
