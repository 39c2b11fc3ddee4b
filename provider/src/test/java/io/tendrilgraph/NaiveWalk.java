package io.tendrilgraph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** Enumerates a walk's paths by plain recursion and a queue, over the Structure API. */
record NaiveWalk(
    Map<String, Direction> selectors,
    int min,
    int max,
    Walk.Uniqueness vertices,
    Walk.Uniqueness edges,
    boolean breadthFirst,
    Predicate<List<Element>> prune) {

  /** Each path as its vertices with the edges between them. */
  List<List<Element>> paths(Vertex start) {
    List<List<Element>> found = new ArrayList<>();
    Set<Element> marked = new HashSet<>(Set.of(start));
    Deque<List<Element>> queue = new ArrayDeque<>(List.of(List.of(start)));
    while (!queue.isEmpty()) {
      visit(queue.poll(), marked, queue, found);
    }
    return found;
  }

  private void visit(
      List<Element> path,
      Set<Element> marked,
      Deque<List<Element>> queue,
      List<List<Element>> found) {
    int depth = path.size() / 2;
    if (depth >= min) {
      found.add(path);
    }
    if (depth == max || prune.test(path)) {
      return;
    }
    for (List<Element> step : steps((Vertex) path.get(path.size() - 1))) {
      if (allows(edges, step.get(0), path, marked) && allows(vertices, step.get(1), path, marked)) {
        marked.addAll(step);
        List<Element> longer = new ArrayList<>(path);
        longer.addAll(step);
        if (breadthFirst) {
          queue.add(longer);
        } else {
          visit(longer, marked, queue, found);
        }
      }
    }
  }

  private static boolean allows(
      Walk.Uniqueness rule, Element element, List<Element> path, Set<Element> marked) {
    return switch (rule) {
      case NONE -> true;
      case PATH -> !path.contains(element);
      case GLOBAL -> !marked.contains(element);
    };
  }

  private List<List<Element>> steps(Vertex from) {
    List<List<Element>> steps = new ArrayList<>();
    for (Direction side : List.of(Direction.OUT, Direction.IN)) {
      selectors.forEach(
          (label, direction) -> {
            if (direction != side.opposite()) {
              from.edges(side, label)
                  .forEachRemaining(
                      edge -> steps.add(List.of(edge, edge.vertices(side.opposite()).next())));
            }
          });
    }
    return steps;
  }
}
