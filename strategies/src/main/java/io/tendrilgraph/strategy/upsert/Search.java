package io.tendrilgraph.strategy.upsert;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.Lookup;
import io.tendrilgraph.structure.StoreGraph;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/** The elements that an upsert looks for. */
record Search(ElementKind kind, Filter filter) implements Serializable {
  /** What {@code mergeV} or {@code mergeE} looks for, given a map whose vertices are ids by now. */
  static Search ofMerge(ElementKind kind, Map<?, ?> map) {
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

  boolean needsTraverser() {
    return filter.holds(Filter.Unbound.class);
  }

  Search bind(Traverser.@Nullable Admin<?> traverser) {
    return new Search(kind, filter.bind(traverser));
  }

  /**
   * Has the caller's commit check that the search still finds nothing. If a part of it is unknown
   * and the rest has no key, it is not checked: all upserts of its form would conflict with each
   * other.
   */
  void requireEmptyAtCommit(Traversal.Admin<?, ?> caller) {
    if ((filter.hasKey() || !filter.holds(Filter.Unknown.class))
        && caller.getGraph().orElse(null) instanceof StoreGraph graph) {
      for (Map<Object, @Nullable Object> known : filter.known()) {
        new Lookup(kind, known, filter::test).requireEmptyAtCommit(graph);
      }
    }
  }
}
