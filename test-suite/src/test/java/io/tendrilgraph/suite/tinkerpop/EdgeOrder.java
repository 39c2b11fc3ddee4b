package io.tendrilgraph.suite.tinkerpop;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/**
 * Some scenarios expect neighbours in the order of TinkerGraph's hash sets. Tendril gives them in
 * the order in which they were added, label by label, so a sample's edges are added to match.
 */
final class EdgeOrder {
  private EdgeOrder() {}

  static List<Edge> of(Graph sample) {
    Map<String, List<Edge>> byLabel = new LinkedHashMap<>();
    for (Edge edge : sample.traversal().V().outE().toList()) {
      byLabel.computeIfAbsent(edge.label(), label -> new ArrayList<>()).add(edge);
    }
    return byLabel.values().stream().flatMap(edges -> ordered(edges).stream()).toList();
  }

  /** Keeps the order at both ends for as long as that can be done, and then at the tails alone. */
  private static Set<Edge> ordered(List<Edge> byTail) {
    Set<Edge> added = new LinkedHashSet<>();
    int before;
    do {
      before = added.size();
      for (Edge edge : byTail) {
        if (isNext(edge, Direction.OUT, added) && isNext(edge, Direction.IN, added)) {
          added.add(edge);
        }
      }
    } while (added.size() > before);
    added.addAll(byTail);
    return added;
  }

  private static boolean isNext(Edge edge, Direction side, Set<Edge> added) {
    Iterator<Edge> siblings = edge.vertices(side).next().edges(side, edge.label());
    return !added.contains(edge)
        && IteratorUtils.filter(siblings, other -> !added.contains(other)).next().equals(edge);
  }
}
