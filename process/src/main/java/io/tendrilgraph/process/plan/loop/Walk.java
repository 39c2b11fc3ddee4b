package io.tendrilgraph.process.plan.loop;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.stage.InputMode;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to the end of every path from it that has {@code min} to {@code max} steps. It is
 * only a choice of settings for a {@link Loop}: the cheapest that its consumer cannot tell from the
 * walk as it is written.
 *
 * <p>The prune condition and the steps may read the place, the slots bound before the walk, and
 * (the condition alone) the route.
 *
 * @param prune a path that meets this, at any depth, is not extended
 * @param weight what {@link SearchOrder#CHEAPEST_FIRST} goes by, or null for the depth alone. That
 *     order is for {@link ShortestPath}: it gives every arrival at a vertex, and goes on only from
 *     the best
 */
public record Walk(
    Steps steps,
    long min,
    long max,
    Unique vertices,
    Unique edges,
    SearchOrder order,
    @Nullable Condition prune,
    RouteSlot route,
    @Nullable Weight weight)
    implements Stage {
  public static final long UNBOUNDED = Long.MAX_VALUE;

  public Walk {
    if (min < 0 || min > max) {
      throw new IllegalArgumentException(
          "The depths must have 0 <= min <= max, not " + min + " and " + max);
    }
    // To take an edge again, a walk must come to one of its ends again.
    if (vertices.isGlobal() || (edges == Unique.PATH && (vertices == Unique.PATH || max <= 1))) {
      edges = Unique.NONE;
    }
  }

  public Walk(
      Steps steps,
      long min,
      long max,
      Unique vertices,
      Unique edges,
      SearchOrder order,
      @Nullable Condition prune,
      RouteSlot route) {
    this(steps, min, max, vertices, edges, order, prune, route, null);
  }

  public boolean isRouted() {
    return route.isRead()
        || vertices == Unique.PATH
        || edges != Unique.NONE
        || order == SearchOrder.CHEAPEST_FIRST;
  }

  public boolean notesEdges() {
    return route.areEdgesRead() || edges != Unique.NONE || weight != null;
  }

  public Loop loop(Plan body, Demand demand) {
    SearchOrder taken = order;
    if (!demand.ordered() && once() == WalkOptions.Once.NOTHING) {
      // Rows without routes merge level by level. Those with routes take least room on a stack.
      taken = isRouted() ? SearchOrder.DEPTH_FIRST : SearchOrder.BREADTH_FIRST;
    }
    Loop.Gate gate = new Loop.Gate(new DepthReached(max), new DepthReached(min));
    return new Loop(
        body,
        Loop.Gate.OPEN,
        gate,
        null,
        InputMode.EACH_ROW,
        null,
        new WalkOptions(taken, once(), prune, isRouted()),
        /* skipsRevisits= */ false,
        null);
  }

  private WalkOptions.Once once() {
    if (order == SearchOrder.CHEAPEST_FIRST) {
      return weight != null && max != UNBOUNDED
          ? WalkOptions.Once.DEPARTURES_UNLESS_NEARER
          : WalkOptions.Once.DEPARTURES;
    }
    return switch (vertices) {
      case GLOBAL -> WalkOptions.Once.VERTICES;
      case GLOBAL_BUT_START -> WalkOptions.Once.VERTICES_BUT_START;
      case NONE, PATH -> edges.isGlobal() ? WalkOptions.Once.EDGES : WalkOptions.Once.NOTHING;
    };
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.BINDS, Trait.MAY_NOT_END);
  }

  /** The route is bound too, but no slot reads it. */
  @Override
  public boolean mayBind(Slot slot) {
    return steps.mayBind(slot);
  }

  @Override
  public String toString() {
    return "walk("
        + steps
        + (","
                + min
                + ".."
                + (max == UNBOUNDED ? "" : max)
                + ","
                + order
                + (vertices == Unique.NONE ? "" : ",vertices:" + vertices)
                + (edges == Unique.NONE ? "" : ",edges:" + edges))
            .toLowerCase(Locale.ROOT)
        + (prune == null ? "" : ",prune(" + prune + ")")
        + ")";
  }
}
