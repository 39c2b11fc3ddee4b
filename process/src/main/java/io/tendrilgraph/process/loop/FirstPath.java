package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.expr.Among;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.DepthReached;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.expr.SimplePath;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.stage.Candidates;
import io.tendrilgraph.process.stage.Filter;
import io.tendrilgraph.process.stage.Hop;
import io.tendrilgraph.process.stage.Lanes;
import io.tendrilgraph.process.stage.Scan;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.RefCursor;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first result of a loop that hops until it meets a goal, without walking the paths that
 * lead nowhere. It is the very path that the loop would give.
 */
final class FirstPath {
  private final Execution execution;
  private final Condition.RowTest passable;
  private final Condition.@Nullable RowTest isSimple;
  private final boolean testsStart;
  private final TwoWaySearch.Goal goal;
  private final TwoWaySearch search;

  private FirstPath(
      Loop loop, Hop hop, List<Condition> filters, boolean simple, Condition until, Scope scope) {
    execution = scope.execution();
    passable = Junction.allOf(filters).compile(scope);
    isSimple = simple ? SimplePath.INSTANCE.compile(scope) : null;
    testsStart = !loop.before().isOpen();
    // A level that halts the loop has passed the gate after the body, but not the one before it.
    long mostHops =
        (loop.halt() != null && loop.halt().condition() instanceof DepthReached cap)
            ? cap.depth() - (testsStart ? 1 : 0)
            : Long.MAX_VALUE;
    Condition.RowTest isGoal = until.compile(scope);
    goal =
        new TwoWaySearch.Goal(vertex -> isGoal.test(vertex, null, null), candidates(until, scope));
    search = new TwoWaySearch(execution, Lanes.of(hop.direction(), hop.labels()), mostHops);
  }

  private static Supplier<RefCursor> candidates(Condition goal, Scope scope) {
    if (!(goal instanceof Among among)) {
      Candidates candidates = new Candidates(new Scan(ElementKind.VERTEX, null, goal));
      return () -> candidates.open(scope.execution());
    }
    Subquery members = new Subquery(among.members(), scope, Demand.SET);
    return () ->
        (reader, out) -> {
          for (RowReader found = new RowReader(members.from(Cells.VALUE, null, 1, null));
              found.advance(); ) {
            if (Cells.isVertex(found.cell())) {
              out.add(found.cell());
            }
          }
          return false;
        };
  }

  /** A search for the loop, if its body is one hop between vertices and filters on them. */
  static @Nullable FirstPath of(Loop loop, Scope scope) {
    Condition goal = Revisits.goal(loop);
    List<Stage> body = loop.body().stages();
    if (goal == null
        || body.isEmpty()
        || !(body.get(0) instanceof Hop hop)
        || hop.target() != ElementKind.VERTEX) {
      return null;
    }
    List<Condition> filters = new ArrayList<>();
    boolean simple = false;
    for (Stage stage : body.subList(1, body.size())) {
      if (Revisits.isSimplePath(stage)) {
        simple = true;
      } else if (stage instanceof Filter filter && Places.decide(filter)) {
        filters.add(filter.condition());
      } else {
        return null;
      }
    }
    return new FirstPath(loop, hop, filters, simple, goal, scope);
  }

  /** Adds the first result for a row that stands on a vertex, if there is any. */
  void search(Rows starts, int row, Rows out) {
    long start = starts.cell(row);
    boolean startIsGoal = goal.test().test(start);
    if (testsStart && startIsGoal) {
      out.add(starts, row);
    } else if (isSimple == null || isSimple.test(starts, row)) {
      Trail trail = starts.trail(row);
      LongOpenHashSet barred = barred(trail);
      LongArrayList path =
          search.from(
              start,
              goal,
              vertex -> !barred.contains(vertex) && passable.test(vertex, null, null),
              startIsGoal && isSimple == null);
      for (int i = 0; i < path.size(); i++) {
        trail = execution.moved(trail, path.getLong(i), null);
      }
      if (!path.isEmpty()) {
        out.add(path.getLong(path.size() - 1), null, starts.bulk(row), trail);
      }
    }
  }

  /** The elements that a simple path has been to already. */
  private LongOpenHashSet barred(@Nullable Trail past) {
    LongOpenHashSet barred = new LongOpenHashSet(4);
    for (Trail place = past; isSimple != null && place != null; place = place.previous()) {
      if (execution.identity(Cells.result(place.cell(), place.value())) instanceof ElementRef ref) {
        barred.add(ref.cell());
      }
    }
    return barred;
  }
}
