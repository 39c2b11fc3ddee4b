package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Candidates;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;

/** Runs a {@link Candidates}, for the one row that starts a query. */
final class CandidatesOperator extends ExpandingOperator {
  private static final int RUN = 256;

  private final ElementKind kind;
  private final Refs sorted;
  private final Refs run = new Refs();
  private int given;

  private CandidatesOperator(
      ElementKind kind, Refs sorted, Operator input, Execution execution, Demand demand) {
    super(input, execution, demand);
    this.kind = kind;
    this.sorted = sorted;
  }

  /**
   * Finds the members at once, since the stage is planned and opened only when its row is there.
   */
  static Operator open(Candidates stage, Operator input, Scope scope, Demand demand) {
    MemoryBudget.SpareReservation reservation = scope.execution().budget().openSpare();
    ElementSet members = ElementSet.find(stage.members(), stage.work(), scope, reservation);
    return members == null
        ? scope.open(stage.scan(), input, demand)
        : new CandidatesOperator(
            stage.scan().kind(), members.sorted(), input, scope.execution(), demand);
  }

  @Override
  protected void begin() {
    given = 0;
  }

  @Override
  protected boolean expand(Batch out) {
    run.clear();
    while (given < sorted.size() && run.size() < RUN) {
      run.add(sorted.get(given++));
    }
    execution.addMoved(out, kind, run, input.bulk(), input.path());
    return given < sorted.size();
  }
}
