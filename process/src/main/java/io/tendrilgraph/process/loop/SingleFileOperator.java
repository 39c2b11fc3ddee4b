package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.BatchSize;
import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.LoopState;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Loop} one row at a time, in the order of an {@link Agenda}, with no recursion. */
final class SingleFileOperator implements Operator {
  /** What has been found is handed on after this many turns, since the next find may never come. */
  private static final int TURNS_PER_BATCH = 256;

  private final RowReader input;
  private final Execution execution;
  private final LoopState state;
  private final OpenGate gate;
  private final @Nullable Marks marks;
  private final Agenda agenda;
  private final BatchSize batchSize;
  private final MemoryBudget.Holding holding;
  private final Rows current = new Rows();
  private final Rows out = new Rows();

  /** The depth of the current row if it has yet to go into the body, which waits until it must. */
  private int entering = -1;

  private long startBulk;

  SingleFileOperator(Loop loop, Course course, Operator input, Scope outer, Demand demand) {
    this.input = new RowReader(input);
    execution = outer.execution();
    state = new LoopState(outer.loop(), loop.name());
    Scope scope = outer.insideLoop(state);
    gate = new OpenGate(loop.after(), course, scope);
    marks = Marks.of(course, execution);
    agenda =
        course.sequence() == Sequence.DEPTH_FIRST
            ? new DeepestFirst(loop.body(), scope, state)
            : new CheapestFirst(loop.body(), scope);
    // The cheapest rows are taken strictly as needed: an edge that is never met may not fail.
    batchSize =
        course.sequence() == Sequence.DEPTH_FIRST ? new BatchSize(demand) : BatchSize.ofOne();
    holding = execution.budget().open();
  }

  @Override
  public @Nullable Rows next() {
    out.clear();
    boolean more = true;
    while (more && out.isEmpty()) {
      execution.poll();
      for (int turns = 0; more && turns < TURNS_PER_BATCH && !batchSize.isReachedBy(out); turns++) {
        more = takeTurn();
      }
      holding.set(agenda.bytes());
      if (marks != null) {
        marks.charge();
      }
    }
    return out.orNull();
  }

  /** Returns false if there is no row to take without pulling the input too early, or at all. */
  private boolean takeTurn() {
    if (entering >= 0) {
      agenda.addResultsOf(current, 0, entering);
      entering = -1;
    }
    current.clear();
    int depth = agenda.take(current);
    if (depth < 0) {
      if (!((input.hasRowInHand() || out.isEmpty()) && input.advance())) {
        return false;
      }
      depth = 0;
      startBulk = input.bulk();
      current.add(input.rows(), input.row());
      if (marks != null) {
        marks.begin(current, 0);
      }
    } else if (marks != null && !marks.admits(current, 0)) {
      return true;
    }
    if (marks != null) {
      current.setBulk(0, startBulk);
    }
    state.setDepth(depth);
    entering =
        gate.letsOn(current, 0, out) && (marks == null || marks.letsDepart(current, 0))
            ? depth
            : -1;
    return true;
  }

  @Override
  public void reset() {
    entering = -1;
    agenda.clear();
    batchSize.reset();
    input.reset();
  }
}
