package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.BatchSize;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.LoopState;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.WalkOptions;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Loop} one row at a time, in the order of an {@link Agenda}, with no recursion. */
final class AgendaLoopOperator implements Operator {
  /** What has been found is handed on after this many turns, since the next find may never come. */
  private static final int TURNS_PER_BATCH = 256;

  private final RowReader input;
  private final Execution execution;
  private final LoopState state;
  private final GateEvaluator gate;
  private final @Nullable VisitedSet visited;
  private final Agenda agenda;
  private final BatchSize batchSize;
  private final MemoryBudget.Reservation reservation;
  private final Batch current = new Batch();
  private final Batch out = new Batch();

  /** The depth of the current row if it has yet to go into the body, which waits until it must. */
  private int entering = -1;

  private long startBulk;

  AgendaLoopOperator(Loop loop, WalkOptions options, Operator input, Scope outer, Demand demand) {
    this.input = new RowReader(input);
    execution = outer.execution();
    state = new LoopState(outer.loop(), loop.name());
    Scope scope = outer.insideLoop(state);
    gate = new GateEvaluator(loop.after(), options, scope);
    visited = VisitedSet.of(options, execution);
    agenda =
        options.order() == SearchOrder.DEPTH_FIRST
            ? new DepthFirstAgenda(loop.body(), scope, state)
            : new CheapestFirstAgenda(loop.body(), scope);
    // The cheapest rows are taken strictly as needed: an edge that is never met may not fail.
    batchSize =
        options.order() == SearchOrder.DEPTH_FIRST ? new BatchSize(demand) : BatchSize.ofOne();
    reservation = execution.budget().open();
  }

  @Override
  public @Nullable Batch next() {
    out.clear();
    boolean more = true;
    while (more && out.isEmpty()) {
      execution.poll();
      for (int turns = 0; more && turns < TURNS_PER_BATCH && !batchSize.isReachedBy(out); turns++) {
        more = takeTurn();
      }
      reservation.set(agenda.bytes());
      if (visited != null) {
        visited.charge();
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
      if (visited != null) {
        visited.begin(current, 0);
      }
    } else if (visited != null && !visited.admits(current, 0)) {
      return true;
    }
    if (visited != null) {
      current.setBulk(0, startBulk);
    }
    state.setDepth(depth);
    entering =
        gate.letsOn(current, 0, out) && (visited == null || visited.letsDepart(current, 0))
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
