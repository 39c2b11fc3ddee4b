package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.DistinctSource;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.LoopState;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.SeenSet;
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
final class LoopOperator implements Operator {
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
    firstPath = loop.search() == null ? null : new FirstPathSearch(loop.search(), scope);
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
    if (entered < level.size()) {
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
    int kept = 0;
    for (int row = 0; row < starts.size(); row++) {
      if (after.letsOn(starts, row, out)) {
        starts.keep(row, kept++);
      }
    }
    starts.truncate(kept);
  }

  private void enterBody() {
    Batch rows = level.rows();
    state.setDepth(depth);
    if (entered == 0) {
      state.beginPass();
    }
    bodyRunning = true;
    if (depth > 0 && loop.before().isOpen()) {
      entered = Integer.MAX_VALUE;
      feed.offer(rows);
      return;
    }
    entering.clear();
    for (int end = rowByRow ? entered + 1 : rows.size(); entered < end; entered++) {
      if (before.letsOn(rows, entered, out)) {
        entering.add(rows, entered, merges && depth == 0);
      }
    }
    feed.offer(entering.rows());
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
    boolean eachRow = verdict == GateEvaluator.Verdict.DEPENDS_ON_THE_ROW;
    for (int row = 0; row < rows.size(); row++) {
      long cell = rows.cell(row);
      if ((!eachRow || after.letsOn(rows, row, out))
          && (visited == null
              || bodyDropsVisited
              || cell == Cells.VALUE
              || visited.addElement(cell))) {
        nextLevel.add(rows, row, merges && visited == null);
      }
    }
    charge();
    return verdict == GateEvaluator.Verdict.IS_GIVEN_AND_STAYS ? rows.orNull() : null;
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
    body.reset();
    input.reset();
  }
}
