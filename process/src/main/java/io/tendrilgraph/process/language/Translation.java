package io.tendrilgraph.process.language;

import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.structure.StoreGraph;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.jspecify.annotations.Nullable;

/** What a translator, and the plan that it builds, have of one run of a query. */
public final class Translation {
  private static final int MOST_WARNINGS = 10;

  private final GraphTraversalSource g;
  private final StoreGraph graph;
  private final Map<String, ?> parameters;
  private final List<Slot> slots = new ArrayList<>();
  private @Nullable Set<String> warnings;
  private boolean writes;

  Translation(GraphTraversalSource g, Map<String, ?> parameters) {
    this.g = g;
    this.parameters = parameters;
    graph = Sources.readable(g);
  }

  /** From Java or a driver these can be of any type, not only plain values. */
  public Map<String, ?> parameters() {
    return parameters;
  }

  /** A new variable. The name is only for showing. */
  public Slot slot(String name) {
    Slot slot = new Slot(name, slots.size());
    slots.add(slot);
    return slot;
  }

  /** What a language keeps in the graph's catalog, as this transaction sees it. */
  public Graph.Variables metadata(String namespace) {
    return graph.metadata(namespace);
  }

  /** To be called for each statement that writes, as it is translated. */
  public void noteWrite() {
    Sources.checkWritable(g);
    writes = true;
  }

  /**
   * Makes the answer carry a list of warnings, even an empty one, and gives the way to add to it.
   */
  public Consumer<String> collectWarnings() {
    Set<String> all = warnings == null ? new LinkedHashSet<>() : warnings;
    warnings = all;
    return text -> {
      if (all.size() < MOST_WARNINGS) {
        all.add(text);
      }
    };
  }

  /**
   * Fails unless a query may hold a value of this size. For functions that can build large ones.
   */
  public void requireRoom(long bytes) {
    new MemoryBudget(graph).requireRoom(bytes);
  }

  boolean writes() {
    return writes;
  }

  @Nullable List<String> warnings() {
    return warnings == null ? null : List.copyOf(warnings);
  }

  Tracking tracking() {
    for (Slot slot : slots) {
      if (slot.isRead()) {
        return Tracking.BINDINGS;
      }
    }
    return Tracking.NOTHING;
  }
}
