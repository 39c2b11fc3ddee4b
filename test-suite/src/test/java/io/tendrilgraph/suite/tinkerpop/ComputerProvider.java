package io.tendrilgraph.suite.tinkerpop;

import io.tendrilgraph.process.computer.TendrilGraphComputer;
import org.apache.tinkerpop.gremlin.GraphProvider;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** As {@link SharingProvider}, with every traversal on the graph computer. */
@GraphProvider.Descriptor(computer = TendrilGraphComputer.class)
public final class ComputerProvider extends SharingProvider {
  @Override
  public GraphTraversalSource traversal(Graph graph) {
    return graph.traversal().withComputer();
  }
}
