package io.tendrilgraph.server.query;

import io.tendrilgraph.server.config.Safeguards;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;

/**
 * Refuses the steps that reach outside the graph. It works on names, before a traversal exists,
 * because a client can take away any strategy.
 */
final class StepGuard {
  private StepGuard() {}

  static void check(String step, Safeguards safeguards) {
    if (step.equals(GraphTraversal.Symbols.io) && !safeguards.allowIo) {
      throw Fault.refused(
          "io() reads and writes the server's files, so it is off unless tendril.allowIo is set.");
    }
  }
}
