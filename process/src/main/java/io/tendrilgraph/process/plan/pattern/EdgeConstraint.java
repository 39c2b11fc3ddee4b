package io.tendrilgraph.process.plan.pattern;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An edge leads from one vertex to another. Parallel edges are different answers only if the edge's
 * variable is named.
 *
 * @param label null for any
 */
public record EdgeConstraint(
    PatternVariable from, PatternVariable edge, @Nullable String label, PatternVariable to)
    implements Constraint {
  @Override
  public List<PatternVariable> variables() {
    return List.of(from, to, edge);
  }

  @Override
  public String toString() {
    return from + " -" + Objects.toString(label, "") + "-> " + to;
  }
}
