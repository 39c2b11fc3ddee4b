package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.expand.AdjacencyLists;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.exec.scan.AccessPlanner;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.InSubquery;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.loop.PathSearch;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.RefCursor;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first result of a loop that hops until it meets a goal, without walking the paths that
 * lead nowhere. It is the very path that the loop would give.
 */
final class FirstPathSearch {
  private final Execution execution;
  private final RowTest passable;
  private final @Nullable RowTest isSimple;
  private final boolean testsStart;
  private final BidirectionalSearch.Goal goal;
  private final BidirectionalSearch search;

  FirstPathSearch(PathSearch node, Scope scope) {
    execution = scope.execution();
    passable = scope.compile(node.passable());
    isSimple = node.simple() ? scope.compile(SimplePath.INSTANCE) : null;
    testsStart = node.testsStart();
    RowTest isGoal = scope.compile(node.goal());
    goal =
        new BidirectionalSearch.Goal(
            vertex -> isGoal.test(vertex, null, null), candidates(node.goal(), scope));
    search =
        new BidirectionalSearch(
            execution,
            AdjacencyLists.of(node.hop().direction(), node.hop().labels()),
            node.maxHops());
  }

  private static Supplier<RefCursor> candidates(Condition goal, Scope scope) {
    if (!(goal instanceof InSubquery among && among.element() == Current.INSTANCE)) {
      AccessPlanner access = AccessPlanner.of(new Scan(ElementKind.VERTEX, null, goal));
      return () -> access.open(scope.execution(), ref -> true);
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

  /**
   * Adds the first result for a row whose element is a vertex, if there is any.
   *
   * @return false if the loop must find it instead
   */
  boolean trySearch(Batch starts, int row, Batch out) {
    try {
      search(starts, row, out);
      return true;
    } catch (ClassCastException | NullPointerException notText) {
      // A text predicate fails on other values, and the search tests vertices that the loop may
      // never reach.
      return false;
    }
  }

  private void search(Batch starts, int row, Batch out) {
    long start = starts.cell(row);
    boolean startIsGoal = goal.test().test(start);
    if (testsStart && startIsGoal) {
      out.add(starts, row);
    } else if (isSimple == null || isSimple.test(starts, row)) {
      PathNode rowPath = starts.path(row);
      LongOpenHashSet barred = barred(rowPath);
      LongArrayList path =
          search.from(
              start,
              goal,
              vertex -> !barred.contains(vertex) && passable.test(vertex, null, null),
              startIsGoal && isSimple == null);
      for (int i = 0; i < path.size(); i++) {
        rowPath = execution.moved(rowPath, path.getLong(i), null);
      }
      if (!path.isEmpty()) {
        out.add(path.getLong(path.size() - 1), null, starts.bulk(row), rowPath);
      }
    }
  }

  /** The elements that a simple path has been to already. */
  private LongOpenHashSet barred(@Nullable PathNode past) {
    LongOpenHashSet barred = new LongOpenHashSet(4);
    for (PathNode place = past; isSimple != null && place != null; place = place.previous()) {
      if (execution.identity(Cells.result(place.cell(), place.value())) instanceof ElementRef ref) {
        barred.add(ref.cell());
      }
    }
    return barred;
  }
}
