package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.DistinctSource;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.FilteredSource;
import io.tendrilgraph.process.exec.operator.LoopState;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.SeenSet;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.loop.WalkOptions;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.RowByRow;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Cells;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Loop} breadth first. It holds two levels, the one going into the body and the one
 * coming out, and gives rows out as soon as a gate lets them.
 */
final class LoopOperator implements FilteredSource {
  /** How many starts go round together when no consumer could tell. */
  private static final int FREE_STARTS = 1 << 18;

  private final Loop loop;
  private final RowReader input;
  private final Execution execution;
  private final LoopState state;
  private final Scope scope;
  private final Feed feed = new Feed();
  private final Operator body;
  private final GateEvaluator before;
  private final GateEvaluator after;
  private final @Nullable VisitedSet marks;
  private final boolean bodyMarks;
  private final @Nullable RowTest halt;
  private final MemoryBudget.Reservation reservation;
  private final int startsAtOnce;
  private final boolean merges;
  private final boolean rowByRow;

  /** The elements that rows have left from, when later rows on them can be dropped. */
  private final @Nullable SeenSet visited;

  /** Whether the body drops those rows itself, and so never makes them. */
  private boolean bodyDropsVisited;

  private final @Nullable FirstPathSearch firstPath;
  private long pathNodesMade;

  /** Whether paths make the levels large enough for a {@link LookAhead} to pay. */
  private final boolean looksAhead;

  private final boolean mayStopEarly;

  /** What the consumer keeps of the results, and the look ahead for that on the last pass. */
  private @Nullable Condition wanted;

  private @Nullable LookAhead toWanted;
  private @Nullable LookAhead toGoal;

  /**
   * A consumer that stops early often needs only the rows that reach the goal on this pass. So the
   * body is first run for those alone, and only then, if more are asked for, to fill the next
   * level.
   */
  private enum Pass {
    WHOLE,
    FOR_RESULTS,
    FOR_NEXT_LEVEL
  }

  private Pass pass = Pass.WHOLE;

  private final RowTable entering;
  private final Batch out = new Batch();
  private RowTable level;
  private RowTable nextLevel;
  private int depth;
  private int entered;
  private boolean bodyRunning;
  private long startBulk;

  LoopOperator(Loop loop, Operator input, Scope outer, Demand demand) {
    this.loop = loop;
    this.input = new RowReader(input);
    execution = outer.execution();
    state = new LoopState(outer.loop(), loop.name());
    scope = outer.insideLoop(state);
    boolean rowWise = loop.body().isRowWise();

    body = scope.open(loop.body(), feed, loop.bodyDemand(demand));
    Demand ofLevels = rowWise ? demand : Demand.EXACT;
    entering = execution.newRowTable(ofLevels);
    level = execution.newRowTable(ofLevels);
    nextLevel = execution.newRowTable(ofLevels);
    WalkOptions options = loop.options();
    before = new GateEvaluator(loop.before(), null, scope);
    after = new GateEvaluator(loop.after(), options, scope);
    marks = VisitedSet.of(options, execution);
    bodyMarks = marks != null && marks.leaveTo(body);
    halt = loop.halt() == null ? null : scope.compile(loop.halt().condition());
    reservation = execution.budget().open();
    boolean anyOrder = rowWise && !demand.ordered();
    if (anyOrder && halt == null && marks == null && execution.tracking() == Tracking.NOTHING) {
      // Only without paths do rows merge across starts, and so gain from going round together.
      startsAtOnce = FREE_STARTS;
    } else {
      startsAtOnce = loop.inputMode() == InputMode.EACH_ROW ? 1 : Integer.MAX_VALUE;
    }
    merges =
        options == null
            ? loop.inputMode() != InputMode.STREAM || (rowWise && demand != Demand.EXACT)
            : marks == null && !options.routed() && demand != Demand.EXACT;
    // With both gates giving, Gremlin interleaves a row's own output with that of its successors.
    // A paced loop would notice that with one.
    rowByRow =
        (loop.inputMode() == InputMode.EACH_ROW || loop.inputMode() == InputMode.QUEUE)
            && !anyOrder
            && !loop.before().isOpen()
            && (!loop.after().isOpen() || loop.contains(RowByRow.class));
    visited = loop.skipsRevisits() ? new SeenSet(execution) : null;
    if (visited != null
        && loop.before().isOpen()
        && Junction.ALWAYS.equals(loop.after().emit())
        && body instanceof DistinctSource hop) {
      hop.skipSeen(visited);
      bodyDropsVisited = true;
    }
    looksAhead =
        execution.tracking() != Tracking.NOTHING
            && options == null
            && halt == null
            && visited == null
            && loop.before().isOpen()
            && scope.metrics() == null;
    mayStopEarly = demand.ordered();
    firstPath = loop.search() == null ? null : new FirstPathSearch(loop.search(), scope);
  }

  @Override
  public void expect(Condition condition) {
    wanted = condition;
  }

  @Override
  public @Nullable Batch next() {
    out.clear();
    while (out.isEmpty()) {
      execution.poll();
      if (bodyRunning) {
        Batch left = leaveBody();
        if (left != null) {
          return left;
        }
      } else if (!advance()) {
        return null;
      }
    }
    return out;
  }

  /** Leaves the last level to the body, which may count it without making its rows. */
  @Override
  public long count() {
    long count = 0;
    for (boolean more = true; more; ) {
      execution.poll();
      out.clear();
      Batch given = out;
      if (!bodyRunning) {
        more = advance();
      } else if (marks == null && after.at(depth + 1) == GateEvaluator.Verdict.LEAVES) {
        state.setDepth(depth);
        count = Bulks.add(count, body.count());
        bodyRunning = false;
      } else {
        given = Objects.requireNonNullElse(leaveBody(), out);
      }
      count = Bulks.add(count, given.totalBulk());
    }
    return count;
  }

  /** Takes the next step while the body is idle, and returns false if there is none. */
  private boolean advance() {
    if (pass == Pass.FOR_RESULTS) {
      pass = Pass.FOR_NEXT_LEVEL;
      bodyRunning = true;
      feed.offer(level.rows());
    } else if (entered < level.size()) {
      enterBody();
    } else if (nextLevel.size() > 0) {
      descend();
    } else {
      return takeStarts();
    }
    return true;
  }

  private boolean takeStarts() {
    level.clear();
    entered = 0;
    depth = 0;
    while (level.size() < startsAtOnce && input.advance()) {
      level.add(input.rows(), input.row(), false);
      if (!input.hasRowInHand()) {
        charge();
      }
    }
    if (level.size() == 0) {
      return false;
    }
    pathNodesMade = 0;
    if (visited != null) {
      visited.clear();
    }
    if (loop.options() != null) {
      gateStarts();
    }
    if (firstPath != null
        && Cells.isVertex(level.rows().cell(0))
        && firstPath.trySearch(level.rows(), 0, out)) {
      level.clear();
    }
    return true;
  }

  private void gateStarts() {
    Batch starts = level.rows();
    startBulk = starts.bulk(0);
    if (marks != null) {
      marks.begin(starts, 0);
    }
    state.setDepth(0);
    after.letOn(starts, out);
  }

  private void enterBody() {
    Batch rows = level.rows();
    state.setDepth(depth);
    if (entered == 0) {
      state.beginPass();
    }
    bodyRunning = true;
    pass = Pass.WHOLE;
    if (rowByRow) {
      entering.clear();
      if (before.letsOn(rows, entered, out)) {
        entering.add(rows, entered, false);
      }
      entered++;
      feed.offer(entering.rows());
      return;
    }
    entered = Integer.MAX_VALUE;
    before.letOn(rows, out);
    if (depth == 0 && merges && rows.size() > 1) {
      entering.clear();
      for (int row = 0; row < rows.size(); row++) {
        entering.merge(rows, row);
      }
      feed.offer(entering.rows());
    } else {
      feed.offer(
          looksAhead && depth > 0 && rows.size() >= LookAhead.MIN_ROWS ? lookAhead(rows) : rows);
    }
  }

  /** The rows for which the body has to be run now. */
  private Batch lookAhead(Batch rows) {
    if (after.at(depth + 1) == GateEvaluator.Verdict.LEAVES) {
      if (toWanted == null && wanted != null) {
        toWanted = LookAhead.of(loop.body(), wanted, scope);
      }
      return toWanted == null ? rows : toWanted.pick(rows);
    }
    Condition goal = mayStopEarly ? after.goal() : null;
    if (toGoal == null && goal != null) {
      toGoal = LookAhead.of(loop.body(), goal, scope);
    }
    if (toGoal == null) {
      return rows;
    }
    pass = Pass.FOR_RESULTS;
    return toGoal.pick(rows);
  }

  /** Takes a batch from the body, and returns it if it is all to be given out as it is. */
  private @Nullable Batch leaveBody() {
    state.setDepth(depth);
    Batch rows = body.next();
    if (rows == null) {
      bodyRunning = false;
      return null;
    }
    state.setDepth(depth + 1);
    if (marks != null) {
      admit(marks, rows);
    }
    GateEvaluator.Verdict verdict = after.at(depth + 1);
    if (verdict == GateEvaluator.Verdict.LEAVES) {
      return rows.orNull();
    }
    if (verdict == GateEvaluator.Verdict.DEPENDS_ON_THE_ROW) {
      after.letOn(rows, out);
    }
    if (pass == Pass.FOR_NEXT_LEVEL) {
      out.clear();
    }
    if (pass != Pass.FOR_RESULTS) {
      addToNextLevel(rows);
    }
    return verdict == GateEvaluator.Verdict.IS_GIVEN_AND_STAYS ? rows.orNull() : null;
  }

  private void addToNextLevel(Batch rows) {
    if (visited != null && !bodyDropsVisited) {
      for (int row = 0; row < rows.size(); row++) {
        if (rows.cell(row) == Cells.VALUE || visited.addElement(rows.cell(row))) {
          nextLevel.add(rows, row, false);
        }
      }
    } else if (merges && visited == null) {
      for (int row = 0; row < rows.size(); row++) {
        nextLevel.merge(rows, row);
      }
    } else {
      nextLevel.rows().addAll(rows);
    }
    charge();
  }

  private void admit(VisitedSet sofar, Batch rows) {
    if (!bodyMarks || startBulk != 1) {
      int kept = 0;
      for (int row = 0; row < rows.size(); row++) {
        if (bodyMarks || sofar.admits(rows, row)) {
          rows.keep(row, kept);
          rows.setBulk(kept++, startBulk);
        }
      }
      rows.truncate(kept);
    }
    sofar.charge();
  }

  private void descend() {
    RowTable emptied = level;
    level = nextLevel;
    nextLevel = emptied;
    nextLevel.clear();
    pathNodesMade += level.size();
    entered = 0;
    state.setDepth(++depth);
    Batch rows = level.rows();
    for (int row = 0; halt != null && row < rows.size(); row++) {
      if (halt.test(rows, row)) {
        if (Objects.requireNonNull(loop.halt()).givesLevel()) {
          out.addAll(rows);
        }
        level.clear();
      }
    }
  }

  private void charge() {
    // Earlier levels live on in the paths of this one, as far as it descends from them.
    long paths =
        execution.tracking() == Tracking.NOTHING && loop.options() == null
            ? 0
            : Math.min(
                pathNodesMade, (long) level.size() * depth + (long) nextLevel.size() * depth);
    reservation.set(
        level.bytes() + nextLevel.bytes() + entering.bytes() + paths * Batch.BYTES_PER_PATH_NODE);
    if (visited != null) {
      visited.charge();
    }
  }

  @Override
  public void reset() {
    level.clear();
    nextLevel.clear();
    bodyRunning = false;
    pass = Pass.WHOLE;
    body.reset();
    input.reset();
  }
}
