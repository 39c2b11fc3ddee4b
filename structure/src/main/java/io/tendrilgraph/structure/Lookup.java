package io.tendrilgraph.structure;

import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.codec.SpelledIds;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.EmptyLookup;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/**
 * A search for elements that found none. Internal.
 *
 * @param known values that every match has, so that few elements need be tested: under a property
 *     key, {@code T.id} or {@code T.label}, and under a {@link Direction} the id of an edge's end
 * @param test whether the search finds an element. It may run while other commits wait.
 */
public record Lookup(
    ElementKind kind, Map<Object, @Nullable Object> known, Predicate<Candidate> test) {

  /** Makes the caller's commit a conflict if another transaction has by then written a match. */
  public void requireEmptyAtCommit(StoreGraph graph) {
    Object id = Ids.normalize(known.get(T.id));
    require(graph.access(), id);
    // A string also matches the number or the UUID that it spells.
    Object spelled = id instanceof String text ? SpelledIds.parse(text) : null;
    if (spelled != null) {
      require(graph.access(), spelled);
    }
  }

  private void require(GraphAccess access, @Nullable Object id) {
    Map<String, @Nullable Object> values = new HashMap<>();
    known.forEach(
        (key, value) -> {
          if (key instanceof String name) {
            values.put(name, value);
          }
        });
    if (id != null) {
      values.put(EmptyLookup.ID, id);
    }
    // Copies, so that the transaction does not keep the map.
    ElementKind sought = kind;
    Predicate<Candidate> matches = test;
    access.requireEmptyAtCommit(
        new EmptyLookup(
            kind,
            known.get(T.label) instanceof String label ? label : null,
            values,
            Ids.resolve(access, ElementKind.VERTEX, known.get(Direction.OUT)),
            Ids.resolve(access, ElementKind.VERTEX, known.get(Direction.IN)),
            (reader, ref) -> matches.test(new Candidate(reader, sought, ref))));
  }
}
