package io.tendrilgraph.process.plan.loop;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings that make a loop a walk. Each start then goes round by itself, and meets the gate
 * after the body once before it first goes in.
 *
 * @param prune rows that meet this may be given out, but go no further
 * @param routed whether the rows carry routes, and so are never equal
 */
public record WalkOptions(SearchOrder order, Once once, @Nullable Condition prune, boolean routed)
    implements PlanNode {
  /** What may be visited only once from each start vertex. */
  public enum Once {
    NOTHING,
    VERTICES,
    VERTICES_BUT_START,
    EDGES,
    /** Any number of rows may come to a vertex, but only one goes on from it. */
    DEPARTURES,
    /** As {@link #DEPARTURES}, but a row with fewer steps goes on too: it has more depth left. */
    DEPARTURES_UNLESS_NEARER
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return (order + (once == Once.NOTHING ? "" : ",once(" + once + ")")).toLowerCase(Locale.ROOT)
        + (prune == null ? "" : ",prune(" + prune + ")");
  }
}
