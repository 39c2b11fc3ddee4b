package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.expand.AdjacencyLists;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.ShortestPath;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link ShortestPath}: from both ends where all steps cost the same, and otherwise as a
 * walk.
 */
final class ShortestPathOperator extends ExpandingOperator {
  private final ShortestPath stage;
  private final Evaluator target;
  private final Finder finder;

  ShortestPathOperator(ShortestPath stage, Operator input, Scope scope, Demand demand) {
    super(input, scope.execution(), demand);
    this.stage = stage;
    target = scope.compile(stage.target());
    finder =
        stage.weight() == null
                && stage.prune() == null
                && stage.steps() instanceof Steps.Edges edges
            ? new FromBothEnds(edges, scope)
            : byWalking(stage, scope);
  }

  @Override
  protected boolean expand(Batch out) {
    Object goal = execution.identity(target.evaluate(input.cell(), input.value(), input.path()));
    if (goal != Expr.NOTHING) {
      finder.find(input, goal, out);
    }
    return false;
  }

  private interface Finder {
    void find(RowReader start, @Nullable Object goal, Batch out);
  }

  private static Finder byWalking(ShortestPath stage, Scope scope) {
    Walk walk =
        new Walk(
            stage.steps(),
            stage.leavesStart() ? Math.min(1, stage.max()) : 0,
            stage.max(),
            stage.leavesStart() ? Unique.GLOBAL_BUT_START : Unique.GLOBAL,
            Unique.NONE,
            stage.weight() == null && stage.prune() == null
                ? SearchOrder.BREADTH_FIRST
                : SearchOrder.CHEAPEST_FIRST,
            stage.prune(),
            stage.route(),
            stage.weight());
    Subquery paths = new Subquery(Plan.of(walk), scope, Demand.EXACT);
    return (start, goal, out) -> {
      RowReader ends =
          new RowReader(paths.from(start.cell(), start.value(), start.bulk(), start.path()));
      while (!(stage.leavesStart() && stage.max() == 0) && ends.advance()) {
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

    private final AdjacencyLists forwards;
    private final AdjacencyLists backwards;
    private final RowTest enters;
    private final BidirectionalSearch search;
    private final AdjacencyCursor cursor = new AdjacencyCursor();
    private final Refs vertices = new Refs();
    private final Refs edges = new Refs();

    FromBothEnds(Steps.Edges along, Scope scope) {

      forwards = AdjacencyLists.of(along.selectors());
      backwards = forwards.reversed();
      enters = scope.compile(along.enters());
      search = new BidirectionalSearch(execution, forwards, stage.max());
    }

    @Override
    public void find(RowReader start, @Nullable Object goal, Batch out) {
      if (!(goal instanceof ElementRef ref)
          || !Cells.isVertex(ref.cell())
          || !Cells.isVertex(start.cell())) {
        return;
      }
      long end = ref.cell();
      Route found = Route.startingAt(start.cell(), null);
      if (end != start.cell() || stage.leavesStart()) {
        LongArrayList path =
            search.from(
                start.cell(),
                BidirectionalSearch.Goal.of(end),
                vertex -> enters.test(vertex, null, start.path()),
                end == start.cell());
        if (path.isEmpty()) {
          return;
        }
        for (int i = 0; i < path.size(); i++) {
          long edge =
              stage.route().areEdgesRead()
                  ? edgeBetween(found.cell, path.getLong(i))
                  : GraphReader.NONE;
          found = new Route(found, edge, path.getLong(i), null, 0);
        }
      }
      out.add(
          end,
          null,
          start.bulk(),
          stage.route().isRead() ? found.bindTo(stage.route(), start.path()) : start.path());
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
}
