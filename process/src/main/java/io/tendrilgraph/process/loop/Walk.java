package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.DepthReached;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.stage.InPlaceOperator;
import io.tendrilgraph.process.stage.Intake;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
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
 * @param weight what {@link Sequence#CHEAPEST_FIRST} goes by, or null for the depth alone. That
 *     sequence is for {@link ShortestPath}: it gives every arrival at a vertex, and goes on only
 *     from the best
 */
public record Walk(
    Steps steps,
    long min,
    long max,
    Unique vertices,
    Unique edges,
    Sequence sequence,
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
      Sequence sequence,
      @Nullable Condition prune,
      RouteSlot route) {
    this(steps, min, max, vertices, edges, sequence, prune, route, null);
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Walk walk = reducedFor(demand);
    if (!walk.isRouted()) {
      return walk.plain(demand).open(input, scope, demand);
    }
    Stride stride = new Stride(walk, new PathGuard(walk, scope.execution()));
    Plan body = steps instanceof Steps.Edges along ? along.after(stride) : Plan.of(stride);
    Operator starts =
        changingTrails(
            input,
            scope,
            (rows, row) ->
                route.bind(rows.trail(row), Route.startingAt(rows.cell(row), rows.value(row))));
    Operator ends = walk.loop(body, demand).open(starts, scope, demand);
    return route.isRead()
        ? ends
        : changingTrails(
            ends, scope, (rows, row) -> Objects.requireNonNull(rows.trail(row)).previous());
  }

  /**
   * Where only the distinct ends matter, each vertex is reached first by a shortest path, which
   * repeats nothing. So one visit to each is enough, whatever the rules for a path are.
   */
  private Walk reducedFor(Demand demand) {
    boolean onlyEnds =
        !demand.counted()
            && (!demand.ordered() || sequence == Sequence.BREADTH_FIRST)
            && min <= 1
            && !route.isRead()
            && !vertices.isGlobal()
            && !edges.isGlobal();
    boolean returnsToStart = min == 1 && vertices == Unique.NONE;
    // The shortest way back to the start may be out and in along one edge.
    if (!onlyEnds
        || (returnsToStart
            && edges == Unique.PATH
            && steps instanceof Steps.Edges along
            && !along.areOneWay())) {
      return this;
    }
    Unique once = returnsToStart ? Unique.GLOBAL_BUT_START : Unique.GLOBAL;
    return new Walk(steps, min, max, once, Unique.NONE, Sequence.BREADTH_FIRST, prune, route);
  }

  private boolean isRouted() {
    return route.isRead()
        || vertices == Unique.PATH
        || edges != Unique.NONE
        || sequence == Sequence.CHEAPEST_FIRST;
  }

  boolean notesEdges() {
    return route.areEdgesRead() || edges != Unique.NONE || weight != null;
  }

  private Plan plain(Demand demand) {
    if (min != max || max > Loop.MOST_UNROLLED || prune != null || vertices != Unique.NONE) {
      return Plan.of(loop(steps.plain(), demand));
    }
    return Loop.chain(steps.plain(), max, demand);
  }

  private Loop loop(Plan body, Demand demand) {
    Sequence taken = sequence;
    if (!demand.ordered() && once() == Course.Once.NOTHING) {
      // Rows without routes merge level by level. Those with routes take least room on a stack.
      taken = isRouted() ? Sequence.DEPTH_FIRST : Sequence.BREADTH_FIRST;
    }
    Loop.Gate gate = new Loop.Gate(new DepthReached(max), new DepthReached(min));
    return new Loop(
        body,
        Loop.Gate.OPEN,
        gate,
        null,
        Intake.EACH_ROW,
        null,
        new Course(taken, once(), prune, isRouted()));
  }

  private Course.Once once() {
    if (sequence == Sequence.CHEAPEST_FIRST) {
      return weight != null && max != UNBOUNDED
          ? Course.Once.DEPARTURES_UNLESS_NEARER
          : Course.Once.DEPARTURES;
    }
    return switch (vertices) {
      case GLOBAL -> Course.Once.VERTICES;
      case GLOBAL_BUT_START -> Course.Once.VERTICES_BUT_START;
      case NONE, PATH -> edges.isGlobal() ? Course.Once.EDGES : Course.Once.NOTHING;
    };
  }

  private interface NewTrail {
    @Nullable Trail of(Rows rows, int row);
  }

  private static Operator changingTrails(Operator input, Scope scope, NewTrail trail) {
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      protected void change(Rows rows) {
        for (int row = 0; row < rows.size(); row++) {
          rows.setTrail(row, trail.of(rows, row));
        }
      }
    };
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public boolean mayNotEnd() {
    return true;
  }

  @Override
  public List<PlanNode> parts() {
    return prune == null ? List.of(steps) : List.of(steps, prune);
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
                + sequence
                + (vertices == Unique.NONE ? "" : ",vertices:" + vertices)
                + (edges == Unique.NONE ? "" : ",edges:" + edges))
            .toLowerCase(Locale.ROOT)
        + (prune == null ? "" : ",prune(" + prune + ")")
        + ")";
  }
}
