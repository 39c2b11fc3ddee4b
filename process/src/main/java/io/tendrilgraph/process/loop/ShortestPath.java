package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.stage.ExpandingOperator;
import io.tendrilgraph.process.stage.Lanes;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to its target by one path of the fewest steps, or of the least weight, among those
 * of at most {@code max} steps. A row with no such path is dropped. This is the first row of a
 * {@link Walk} that stands on the target; where it can, it searches from both ends instead.
 *
 * @param leavesStart whether a target that is the start must be reached round a cycle
 * @param weight for steps along edges only
 */
public record ShortestPath(
    Steps steps,
    Expr target,
    long max,
    boolean leavesStart,
    @Nullable Weight weight,
    @Nullable Condition prune,
    RouteSlot route)
    implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Expr.Evaluator targetOf = target.compile(scope);
    Finder finder =
        weight == null && prune == null && steps instanceof Steps.Edges edges
            ? new FromBothEnds(edges, scope)
            : byWalking(scope);
    return new ExpandingOperator(input, execution, demand) {
      @Override
      protected boolean expand(Rows out) {
        Object goal =
            execution.identity(targetOf.evaluate(input.cell(), input.value(), input.trail()));
        if (goal != Expr.NOTHING) {
          finder.find(input, goal, out);
        }
        return false;
      }
    };
  }

  private interface Finder {
    void find(RowReader start, @Nullable Object goal, Rows out);
  }

  private Finder byWalking(Scope scope) {
    Walk walk =
        new Walk(
            steps,
            leavesStart ? Math.min(1, max) : 0,
            max,
            leavesStart ? Unique.GLOBAL_BUT_START : Unique.GLOBAL,
            Unique.NONE,
            weight == null && prune == null ? Sequence.BREADTH_FIRST : Sequence.CHEAPEST_FIRST,
            prune,
            route,
            weight);
    Subquery paths = new Subquery(Plan.of(walk), scope, Demand.EXACT);
    return (start, goal, out) -> {
      RowReader ends =
          new RowReader(paths.from(start.cell(), start.value(), start.bulk(), start.trail()));
      while (!(leavesStart && max == 0) && ends.advance()) {
        if (goal instanceof ElementRef ref
            ? ends.cell() == ref.cell()
            : ends.cell() == Cells.VALUE && Objects.equals(ends.value(), goal)) {
          out.add(ends.rows(), ends.row());
          return;
        }
      }
    };
  }

  private final class FromBothEnds implements Finder {
    private final Execution execution;
    private final Lanes forwards;
    private final Lanes backwards;
    private final Condition.RowTest enters;
    private final TwoWaySearch search;
    private final AdjacencyCursor cursor = new AdjacencyCursor();
    private final Refs vertices = new Refs();
    private final Refs edges = new Refs();

    FromBothEnds(Steps.Edges along, Scope scope) {
      execution = scope.execution();
      forwards = Lanes.of(along.ways());
      backwards = forwards.reversed();
      enters = along.enters().compile(scope);
      search = new TwoWaySearch(execution, forwards, max);
    }

    @Override
    public void find(RowReader start, @Nullable Object goal, Rows out) {
      if (!(goal instanceof ElementRef ref)
          || !Cells.isVertex(ref.cell())
          || !Cells.isVertex(start.cell())) {
        return;
      }
      long end = ref.cell();
      Route found = Route.startingAt(start.cell(), null);
      if (end != start.cell() || leavesStart) {
        LongArrayList path =
            search.from(
                start.cell(),
                TwoWaySearch.Goal.of(end),
                vertex -> enters.test(vertex, null, start.trail()),
                end == start.cell());
        if (path.isEmpty()) {
          return;
        }
        for (int i = 0; i < path.size(); i++) {
          long edge =
              route.areEdgesRead() ? edgeBetween(found.cell, path.getLong(i)) : GraphReader.NONE;
          found = new Route(found, edge, path.getLong(i), null, 0);
        }
      }
      out.add(
          end,
          null,
          start.bulk(),
          route.isRead() ? route.bind(start.trail(), found) : start.trail());
    }

    /** Looks from the end that has fewer edges. */
    private long edgeBetween(long from, long to) {
      GraphReader reader = execution.reader();
      boolean ahead = forwards.degree(reader, from) <= backwards.degree(reader, to);
      (ahead ? forwards : backwards).neighbours(reader, ahead ? from : to, cursor, vertices, edges);
      int place = 0;
      while (vertices.get(place) != (ahead ? to : from)) {
        place++;
      }
      return edges.get(place);
    }
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<PlanNode> parts() {
    return prune == null ? List.of(steps, target) : List.of(steps, target, prune);
  }

  @Override
  public String toString() {
    return "shortestPath("
        + steps
        + ",to "
        + target
        + (max == Walk.UNBOUNDED ? "" : ",.." + max)
        + (weight == null ? "" : ",by " + weight.key())
        + (prune == null ? "" : ",prune(" + prune + ")")
        + ")";
  }
}
