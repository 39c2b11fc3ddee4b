package io.tendrilgraph.process.language;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.structure.StoreGraph;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.computer.traversal.strategy.decoration.VertexProgramStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategies;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.EventStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;

/** Checks that a traversal source is one whose rules a translated query keeps. */
public final class Sources {
  /** These work by rewriting stock steps, and a translated query has none. */
  private static final List<Class<?>> NEED_STOCK_STEPS =
      List.of(PartitionStrategy.class, SubgraphStrategy.class, VertexProgramStrategy.class);

  private static final List<Class<?>> GUARD_WRITES =
      List.of(ReadOnlyStrategy.class, EventStrategy.class);

  private Sources() {}

  /** The graph behind a source that a translated query may read. */
  public static StoreGraph readable(GraphTraversalSource g) {
    if (!(g.getGraph() instanceof StoreGraph graph)) {
      throw new IllegalArgumentException(
          "The source must be that of an embedded TendrilGraph. From a driver, use"
              + " g.call('tendril.query').");
    }
    checkSeesWholeGraph(g.getStrategies());
    return graph;
  }

  public static void checkSeesWholeGraph(TraversalStrategies strategies) {
    refuse(strategies, NEED_STOCK_STEPS, "run");
  }

  public static void checkWritable(GraphTraversalSource g) {
    refuse(g.getStrategies(), GUARD_WRITES, "write");
  }

  private static void refuse(TraversalStrategies strategies, List<Class<?>> types, String verb) {
    for (TraversalStrategy<?> strategy : strategies) {
      if (types.contains(strategy.getClass())) {
        throw QueryException.invalid(
            "The query cannot " + verb + " under " + strategy.getClass().getSimpleName() + ".");
      }
    }
  }
}
