package io.tendrilgraph.suite.durability;

import io.tendrilgraph.store.Store;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.structure.StoreGraph;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.configuration2.Configuration;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;

/** A graph on a disk of the test's choosing. */
final class SeamGraph extends StoreGraph {
  private SeamGraph(Configuration configuration, Disk disk) {
    super(configuration, folder -> disk);
  }

  /** Does nothing when idle, unless the settings say otherwise. */
  static SeamGraph open(Disk disk, Map<String, Object> settings) {
    Map<String, Object> all = new HashMap<>(settings);
    all.put(GraphSettings.DIRECTORY, disk.path("").toString());
    all.putIfAbsent(GraphSettings.IDLE_MILLIS, 0);
    return new SeamGraph(new MapConfiguration(all), disk);
  }

  /** Opens a folder as a restart would, and closes without adding a segment to it. */
  static <R> R inspect(Disk disk, Function<Graph, R> reading) {
    try (SeamGraph graph = open(disk, Map.of())) {
      graph.checkpointsOnClose = false;
      return reading.apply(graph);
    }
  }

  private boolean checkpointsOnClose = true;

  /** Closes, and leaves the recent commits in the log. */
  void abandon() {
    checkpointsOnClose = false;
    close();
  }

  @Override
  protected void closeStore(Store store) {
    if (checkpointsOnClose) {
      store.close();
    } else {
      store.closeWithoutCheckpoint();
    }
  }

  @Override
  protected StoreGraph newThreadedView() {
    throw Transaction.Exceptions.threadedTransactionsNotSupported();
  }
}
