package io.tendrilgraph.process.plan;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Where a stage's random numbers start. Stages that hold the same object draw from one sequence, as
 * the copies of one Gremlin step do.
 */
public record Seed(long value) implements Serializable {
  private static final Footprint DRAWS = Footprint.changing(Footprint.Part.SIDE_EFFECTS, "~random");

  /** A draw from a seeded sequence decides the later ones, so it must not be made early. */
  public static Footprint footprint(@Nullable Seed seed) {
    return seed == null ? Footprint.NONE : DRAWS;
  }
}
