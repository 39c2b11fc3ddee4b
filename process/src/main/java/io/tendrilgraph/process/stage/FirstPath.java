package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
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
import io.tendrilgraph.process.row.RefSet;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first result of a loop that hops until it meets a goal, without walking the paths that
 * lead nowhere. It is the very path that the loop would give: of the shortest, the earliest in the
 * order of neighbours.
 *
 * <p>The search goes breadth first from the start. Once it has found all the goal's vertices, it
 * also goes backwards from them, growing whichever side is smaller.
 */
final class FirstPath {
  /** The goal's vertices are sought for one more run per this many edges read forwards. */
  private static final int EDGES_PER_RUN = 256;

  private static final int FREE_RUNS = 2;
  private static final int BYTES_PER_VERTEX = 64;

  private final Execution execution;
  private final Lanes forwards;
  private final Lanes backwards;
  private final Condition.RowTest passable;
  private final Condition.RowTest isGoal;
  private final Condition.@Nullable RowTest isSimple;
  private final boolean testsStart;
  private final long mostHops;
  private final Supplier<RefCursor> goalCandidates;
  private final MemoryBudget.Holding holding;
  private final AdjacencyCursor cursor = new AdjacencyCursor();
  private final Refs run = new Refs();

  private FirstPath(
      Loop loop, Hop hop, List<Condition> filters, boolean simple, Condition goal, Scope scope) {
    execution = scope.execution();
    forwards = new Lanes(hop.direction(), hop.labels());
    backwards = new Lanes(hop.direction().opposite(), hop.labels());
    passable = Junction.allOf(filters).compile(scope);
    isGoal = goal.compile(scope);
    isSimple = simple ? SimplePath.INSTANCE.compile(scope) : null;
    testsStart = !loop.before().isOpen();
    // A level that halts the loop has passed the gate after the body, but not the one before it.
    mostHops =
        (loop.halt() != null && loop.halt().condition() instanceof DepthReached cap)
            ? cap.depth() - (testsStart ? 1 : 0)
            : Long.MAX_VALUE;
    goalCandidates = candidates(goal, scope);
    holding = execution.budget().open();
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
    boolean startIsGoal = isGoal.test(start, null, null);
    if (testsStart && startIsGoal) {
      out.add(starts, row);
    } else if (isSimple == null || isSimple.test(starts, row)) {
      LongArrayList path =
          new Search(start, starts.trail(row), startIsGoal && isSimple == null).run();
      Trail trail = starts.trail(row);
      for (int i = 0; i < path.size(); i++) {
        trail = execution.moved(trail, path.getLong(i), null);
      }
      if (!path.isEmpty()) {
        out.add(path.getLong(path.size() - 1), null, starts.bulk(row), trail);
      }
    }
  }

  private final class Search {
    private final GraphReader reader = execution.reader();
    private final long start;
    private final boolean mayReturn;

    /** The vertices reached forwards, in order, and the place of the one that each came from. */
    private final LongArrayList reached = new LongArrayList();

    private final IntArrayList parents = new IntArrayList();
    private final RefSet seen = new RefSet(reader.refLimit(ElementKind.VERTEX));
    private final LongOpenHashSet barred = new LongOpenHashSet(4);
    private int levelStart;

    /** How many hops each vertex reached backwards is from a goal. */
    private final Long2IntOpenHashMap remaining = new Long2IntOpenHashMap();

    private LongArrayList backLevel = new LongArrayList();
    private int backDepth;
    private @Nullable RefCursor goals;
    private boolean knowsGoals;
    private long runsLeft = FREE_RUNS;

    /** With {@code mayReturn}, the start is itself a goal, to be reached by a cycle. */
    Search(long start, @Nullable Trail past, boolean mayReturn) {
      this.start = start;
      this.mayReturn = mayReturn;
      reached.add(start);
      parents.add(-1);
      if (!mayReturn) {
        seen.add(start);
      }
      for (Trail place = past; isSimple != null && place != null; place = place.previous()) {
        if (execution.identity(Cells.result(place.cell(), place.value()))
            instanceof ElementRef ref) {
          barred.add(ref.cell());
        }
      }
    }

    /** The path's vertices after the start; none if there is no path. */
    LongArrayList run() {
      for (long hops = 0; hops < mostHops && levelStart < reached.size(); hops++) {
        seekGoals();
        if (knowsGoals && backLevel.isEmpty()) {
          break;
        }
        int meeting =
            knowsGoals && backLevel.size() < reached.size() - levelStart
                ? growBackwards()
                : growForwards();
        if (meeting >= 0) {
          return pathThrough(meeting);
        }
      }
      return new LongArrayList();
    }

    private boolean canEnter(long vertex) {
      return !barred.contains(vertex) && passable.test(vertex, null, null);
    }

    private void seekGoals() {
      for (; !knowsGoals && !mayReturn && runsLeft > 0; runsLeft--) {
        if (goals == null) {
          goals = goalCandidates.get();
        }
        run.clear();
        knowsGoals = !goals.next(reader, run);
        for (int i = 0; i < run.size(); i++) {
          long vertex = run.get(i);
          if (vertex != start && isGoal.test(vertex, null, null) && canEnter(vertex)) {
            remaining.put(vertex, 0);
            backLevel.add(vertex);
          }
        }
      }
    }

    /** Returns the place of the first vertex that is a goal or leads to one, or -1. */
    private int growForwards() {
      long edges = 0;
      for (int end = reached.size(); levelStart < end; levelStart++) {
        read(forwards, reached.getLong(levelStart));
        edges += run.size();
        for (int i = 0; i < run.size(); i++) {
          long vertex = run.get(i);
          if (seen.add(vertex) && canEnter(vertex)) {
            reached.add(vertex);
            parents.add(levelStart);
            if (knowsGoals ? remaining.containsKey(vertex) : isGoal.test(vertex, null, null)) {
              return reached.size() - 1;
            }
          }
        }
      }
      runsLeft += edges / EDGES_PER_RUN;
      return -1;
    }

    /**
     * As {@link #growForwards}. The level is finished first, since the meeting must be the first.
     */
    private int growBackwards() {
      LongArrayList next = new LongArrayList();
      backDepth++;
      for (int at = 0; at < backLevel.size(); at++) {
        read(backwards, backLevel.getLong(at));
        for (int i = 0; i < run.size(); i++) {
          long vertex = run.get(i);
          if (!remaining.containsKey(vertex) && (vertex == start || canEnter(vertex))) {
            remaining.put(vertex, backDepth);
            next.add(vertex);
          }
        }
      }
      backLevel = next;
      for (int place = levelStart; place < reached.size(); place++) {
        if (remaining.containsKey(reached.getLong(place))) {
          return place;
        }
      }
      return -1;
    }

    private LongArrayList pathThrough(int meeting) {
      LongArrayList path = new LongArrayList();
      for (int place = meeting; place > 0; place = parents.getInt(place)) {
        path.add(reached.getLong(place));
      }
      LongArrays.reverse(path.elements(), 0, path.size());
      long vertex = reached.getLong(meeting);
      for (int left = remaining.getOrDefault(vertex, 0) - 1; left >= 0; left--) {
        read(forwards, vertex);
        int i = 0;
        while (remaining.getOrDefault(run.get(i), -1) != left) {
          i++;
        }
        vertex = run.get(i);
        path.add(vertex);
      }
      return path;
    }

    private void read(Lanes lanes, long vertex) {
      execution.poll();
      holding.set((long) (reached.size() + remaining.size()) * BYTES_PER_VERTEX);
      lanes.neighbours(reader, vertex, cursor, run);
    }
  }
}
