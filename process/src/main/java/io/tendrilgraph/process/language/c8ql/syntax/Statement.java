package io.tendrilgraph.process.language.c8ql.syntax;

import io.tendrilgraph.process.language.Position;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** A statement before a query's {@code RETURN}. */
public sealed interface Statement {
  record For(Name variable, Term source, Position at) implements Statement {}

  /**
   * A walk, or a shortest path.
   *
   * @param target set for a shortest path
   * @param graph a literal or a parameter; null if there are collections
   */
  record Traversal(
      List<Name> variables,
      Term minDepth,
      Term maxDepth,
      Direction direction,
      Term start,
      @Nullable Term target,
      @Nullable Term graph,
      List<EdgeCollection> collections,
      @Nullable Term prune,
      Map<String, Term> options,
      Position at)
      implements Statement {}

  record Filter(Term test) implements Statement {}

  record Let(Name variable, Term value) implements Statement {}

  record Sort(List<SortKey> keys) implements Statement {}

  record Limit(Term offset, Term count, Position at) implements Statement {}

  record Collect(List<Let> keys, @Nullable Name counter) implements Statement {}

  record EdgeCollection(Direction direction, Term.Reference collection) {}

  record SortKey(Term value, boolean descending) {}
}
