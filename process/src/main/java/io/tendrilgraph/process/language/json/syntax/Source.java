package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.read.ElementKind;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** A step that finds its own rows. */
public sealed interface Source extends Action {
  /** Whether the step chooses among the rows that it is given, instead of replacing them. */
  default boolean ranksInput() {
    return false;
  }

  /** The elements that a reference names. */
  record Named(ElementKind kind, Reference reference) implements Source {}

  /** The elements that meet a criterion. */
  record Matching(ElementKind kind, Criterion criterion) implements Source {}

  /**
   * The best {@code k} hits of a text or vector index.
   *
   * @param ranksInput whether only the stream's elements are ranked
   */
  record Search(
      IndexDefinition index,
      Expression query,
      Expression k,
      @Nullable Expression tenant,
      boolean ranksInput)
      implements Source {}

  /** The ids along one path with the fewest hops. */
  record ShortestPath(
      Reference from, Reference to, @Nullable String label, Direction direction, long maxDepth)
      implements Source {}
}
