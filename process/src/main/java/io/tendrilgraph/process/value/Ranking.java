package io.tendrilgraph.process.value;

import org.jspecify.annotations.Nullable;

/**
 * How well a search hit matched. It is the value beside the element in the hit's row, so it lasts
 * until the row moves, and in a binding made before then.
 */
public record Ranking(@Nullable Double score, @Nullable Double distance) {
  /** What a search's measure is shown as. */
  public enum Form {
    SCORE,
    DISTANCE,
    /** A score, and also a distance that falls from 1 towards 0 as the score rises. */
    SCORE_AND_DISTANCE;

    public Ranking of(double measure) {
      return switch (this) {
        case SCORE -> new Ranking(measure, null);
        case DISTANCE -> new Ranking(null, measure);
        case SCORE_AND_DISTANCE -> new Ranking(measure, 1 / (1 + measure));
      };
    }
  }
}
