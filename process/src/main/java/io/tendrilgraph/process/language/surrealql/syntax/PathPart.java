package io.tendrilgraph.process.language.surrealql.syntax;

import io.tendrilgraph.process.language.Position;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** A part of a path as it was written. */
public sealed interface PathPart {
  /** The parts with no operand: {@code .*}, {@code [$]} and {@code ?}. */
  enum Sign implements PathPart {
    ALL,
    LAST,
    OPTIONAL
  }

  /** A field's name. */
  record Field(String name) implements PathPart {}

  /** A place, a range or a key in square brackets. */
  record Index(Term index) implements PathPart {}

  /** A condition on an array's items. */
  record Where(Term condition) implements PathPart {}

  /** A method's call. */
  record Method(String name, List<Term> arguments, Position at) implements PathPart {}

  /** A new object: a path for each key, with the keys in order. */
  record Destructure(Map<String, List<PathPart>> fields) implements PathPart {}

  /**
   * One arrow, which leads from a vertex to edges or from an edge to a vertex.
   *
   * @param tables none for any
   * @param key what a selected path's value is stored under
   */
  record Arrow(Direction direction, List<String> tables, @Nullable Term condition, String key)
      implements PathPart {}

  /** The {@code .@} at which a recursion repeats. */
  record Repeat(Position at) implements PathPart {}

  /** What a recursion gives. */
  enum Algorithm {
    LAST_LEVEL,
    PATH,
    COLLECT,
    SHORTEST
  }

  /**
   * A repeated step.
   *
   * @param target that of {@link Algorithm#SHORTEST}
   * @param step null for the whole rest of the path
   */
  record Recursion(
      DepthRange depths,
      Algorithm algorithm,
      @Nullable Term target,
      boolean inclusive,
      @Nullable List<PathPart> step)
      implements PathPart {}
}
