package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Extends each row by each answer of a pattern, in no set order.
 *
 * <p>The constraints are ordered when the first row arrives, by the statistics and indexes as
 * earlier stages have left them. The graph must not change from then until the last row is out.
 * Rows must carry their bindings, since the plan reads slots that are chosen only then.
 *
 * @param pattern must have no {@linkplain Conjunction#missingInput() missing input}
 * @param top lets the plan leave out rows that would be dropped further on
 */
public record Match(Conjunction pattern, MatchRules rules, @Nullable TopRows top) implements Stage {
  public Match {
    // Earlier stages are opened before this one is planned, and bind only the slots that are read.
    pattern.outer().forEach(variable -> variable.slot().noteRead());
  }

  public Match(Conjunction pattern, MatchRules rules) {
    this(pattern, rules, null);
  }

  @Override
  public Footprint footprint() {
    return Footprint.READS_GRAPH;
  }

  @Override
  public String toString() {
    return "match" + pattern + (top == null ? "" : "(" + top + ")");
  }
}
