package io.tendrilgraph.process.plan.upsert;

import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.Lookup;
import io.tendrilgraph.structure.StoreGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/** The elements that an upsert looks for. */
public record Search(ElementKind kind, Filter filter) implements PlanNode {
  /**
   * Has the caller's commit check that {@code mergeV} or {@code mergeE} still finds nothing for a
   * map, whose vertices are ids by now.
   */
  public static void requireNoMatchAtCommit(Graph graph, ElementKind kind, Map<?, ?> map) {
    // It creates that id, and the store lets only one transaction do so.
    if (map.containsKey(T.id) || !(graph instanceof StoreGraph stored)) {
      return;
    }
    Map<Object, @Nullable Object> known = new HashMap<>(map);
    for (Object value : known.values()) {
      if (!(value instanceof String || value instanceof Number)) {
        ofMerge(kind, map).requireEmptyAtCommit(graph, null);
        return;
      }
    }
    // Most commits have no candidate to test, so the filter is made only for one.
    new Lookup(kind, known, candidate -> ofMerge(kind, known).filter.test(candidate))
        .requireEmptyAtCommit(stored);
  }

  private static Search ofMerge(ElementKind kind, Map<?, ?> map) {
    List<Filter> parts = new ArrayList<>(map.size());
    map.forEach(
        (key, value) -> {
          if (key instanceof Direction end) {
            parts.add(new Filter.End(end, Filter.equal(Filter.ID, value)));
          } else if (value instanceof Traversal) {
            parts.add(Filter.Unknown.INSTANCE);
          } else {
            parts.add(
                Filter.equal(key instanceof T token ? token.getAccessor() : (String) key, value));
          }
        });
    return new Search(kind, new Filter.All(parts));
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  /** Whether it depends on the traversers or rows that start it. */
  public boolean hasOperands() {
    return filter.holds(Filter.Unbound.class);
  }

  /** This search as one traverser or row makes it, or with its operands unknown. */
  public Search fill(Operand.@Nullable Source source) {
    return new Search(kind, filter.fill(source));
  }

  /**
   * Has the caller's commit check that the search still finds nothing. If a part of it is unknown
   * and the rest has no key, it is not checked: all upserts of its form would conflict with each
   * other.
   */
  public void requireEmptyAtCommit(Graph graph, Operand.@Nullable Source source) {
    Filter filled = filter.fill(source);
    if ((filled.hasKey() || !filled.holds(Filter.Unknown.class))
        && graph instanceof StoreGraph stored) {
      for (Map<Object, @Nullable Object> known : filled.known()) {
        new Lookup(kind, known, filled::test).requireEmptyAtCommit(stored);
      }
    }
  }
}
