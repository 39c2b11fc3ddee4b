package io.tendrilgraph.server;

import com.codahale.metrics.Gauge;
import com.codahale.metrics.MetricRegistry;
import io.tendrilgraph.TendrilGraph;
import org.apache.tinkerpop.gremlin.server.GraphManager;
import org.apache.tinkerpop.gremlin.server.util.MetricManager;

/** Puts the statistics of a server's graphs in its registry, as {@code tendril.GRAPH.FIGURE}. */
final class GraphMetrics {
  private GraphMetrics() {}

  static void register(GraphManager graphs) {
    for (String name : graphs.getGraphNames()) {
      if (graphs.getGraph(name) instanceof TendrilGraph graph) {
        gauge(name, "commits", () -> graph.statistics().commits());
        gauge(name, "conflicts", () -> graph.statistics().conflicts());
        gauge(name, "checkpoints", () -> graph.statistics().checkpoints());
        gauge(name, "compactions", () -> graph.statistics().compactions());
        gauge(name, "segments", () -> graph.statistics().segments());
        gauge(name, "segmentBytes", () -> graph.statistics().segmentBytes());
        gauge(name, "bufferedRows", () -> graph.statistics().bufferedRows());
      }
    }
  }

  /** The registry is one for the whole JVM, so the newest graph of a name takes it over. */
  private static void gauge(String graph, String figure, Gauge<Number> gauge) {
    MetricRegistry registry = MetricManager.INSTANCE.getRegistry();
    String name = MetricRegistry.name("tendril", graph, figure);
    registry.remove(name);
    registry.register(name, gauge);
  }
}
