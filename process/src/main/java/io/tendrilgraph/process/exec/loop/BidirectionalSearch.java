package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.RefSet;
import io.tendrilgraph.process.exec.expand.AdjacencyLists;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the path to a goal that a breadth-first loop would give first: of the shortest, the
 * earliest in the order of neighbours.
 *
 * <p>The search goes breadth first from the start. Once it has found all the goal's vertices, it
 * also goes backwards from them, growing whichever side is smaller.
 */
final class BidirectionalSearch {
  /** The goal's vertices are sought for one more run per this many edges read forwards. */
  private static final int EDGES_PER_RUN = 256;

  private static final int FREE_RUNS = 2;
  private static final int BYTES_PER_VERTEX = 64;

  /** Where a path may end: a test, and a way to list at least the vertices that pass it. */
  record Goal(LongPredicate test, Supplier<RefCursor> candidates) {
    static Goal of(long vertex) {
      return new Goal(
          other -> other == vertex,
          () ->
              (reader, out) -> {
                out.add(vertex);
                return false;
              });
    }
  }

  private final Execution execution;
  private final AdjacencyLists forwards;
  private final AdjacencyLists backwards;
  private final long mostHops;
  private final MemoryBudget.Reservation reservation;
  private final AdjacencyCursor cursor = new AdjacencyCursor();
  private final Refs run = new Refs();

  BidirectionalSearch(Execution execution, AdjacencyLists forwards, long mostHops) {
    this.execution = execution;
    this.forwards = forwards;
    this.mostHops = mostHops;
    backwards = forwards.reversed();
    reservation = execution.budget().open();
  }

  /**
   * The path's vertices after the start; none if there is no path.
   *
   * @param mayReturn whether the start is itself a goal, to be reached by a cycle
   */
  LongArrayList from(long start, Goal goal, LongPredicate canEnter, boolean mayReturn) {
    return new Search(start, goal, canEnter, mayReturn).run();
  }

  private final class Search {
    private final GraphReader reader = execution.reader();
    private final long start;
    private final Goal goal;
    private final LongPredicate canEnter;
    private final boolean mayReturn;

    /** The vertices reached forwards, in order, and the place of the one that each came from. */
    private final LongArrayList reached = new LongArrayList();

    private final IntArrayList parents = new IntArrayList();
    private final RefSet seen = new RefSet(reader.refLimit(ElementKind.VERTEX));
    private int levelStart;

    /**
     * The vertices reached backwards, and those of each level before the last, nearest to a goal
     * first.
     */
    private final RefSet leadToGoal = new RefSet(reader.refLimit(ElementKind.VERTEX));

    private final List<LongArrayList> nearerLevels = new ArrayList<>();
    private LongArrayList backLevel = new LongArrayList();
    private long reachedBackwards;

    private @Nullable RefCursor goals;
    private boolean knowsGoals;
    private long runsLeft = FREE_RUNS;

    Search(long start, Goal goal, LongPredicate canEnter, boolean mayReturn) {
      this.start = start;
      this.goal = goal;
      this.canEnter = canEnter;
      this.mayReturn = mayReturn;
      reached.add(start);
      parents.add(-1);
      if (!mayReturn) {
        seen.add(start);
      }
    }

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

    private void seekGoals() {
      for (; !knowsGoals && !mayReturn && runsLeft > 0; runsLeft--) {
        if (goals == null) {
          goals = goal.candidates().get();
        }
        run.clear();
        knowsGoals = !goals.next(reader, run);
        for (int i = 0; i < run.size(); i++) {
          long vertex = run.get(i);
          if (vertex != start && goal.test().test(vertex) && canEnter.test(vertex)) {
            leadToGoal.add(vertex);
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
          if (seen.add(vertex) && canEnter.test(vertex)) {
            reached.add(vertex);
            parents.add(levelStart);
            if (knowsGoals ? leadToGoal.contains(vertex) : goal.test().test(vertex)) {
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
      // A level is tested only now, since the last and largest is never left.
      backLevel.removeIf(vertex -> !canEnter.test(vertex));
      LongArrayList next = new LongArrayList(0);
      for (int at = 0; at < backLevel.size(); at++) {
        read(backwards, backLevel.getLong(at));
        leadToGoal.keepNew(run);
        next.addElements(next.size(), run.array(), 0, run.size());
        reachedBackwards += run.size();
      }
      nearerLevels.add(backLevel);
      backLevel = next;
      for (int place = levelStart; place < reached.size(); place++) {
        if (leadToGoal.contains(reached.getLong(place))) {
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
      // The sides meet in the last level, or they would have met before.
      for (int left = nearerLevels.size() - 1; left >= 0; left--) {
        RefSet nearer = new RefSet(reader.refLimit(ElementKind.VERTEX));
        nearerLevels.get(left).forEach(nearer::add);
        read(forwards, vertex);
        int i = 0;
        while (!nearer.contains(run.get(i))) {
          i++;
        }
        vertex = run.get(i);
        path.add(vertex);
      }
      return path;
    }

    private void read(AdjacencyLists lists, long vertex) {
      execution.poll();
      reservation.set((reached.size() + reachedBackwards) * BYTES_PER_VERTEX);
      lists.neighbours(reader, vertex, cursor, run, null);
    }
  }
}
