package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowAtATime;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.stage.Project;

/** Runs a {@link Project} one row at a time. */
final class ProjectOperator extends ExpandingOperator {
  private final Evaluator evaluator;

  private ProjectOperator(Operator input, Execution execution, Demand demand, Evaluator evaluator) {
    super(input, execution, demand);
    this.evaluator = evaluator;
  }

  static Operator open(Project stage, Operator input, Scope scope, Demand demand) {
    Evaluator evaluator = scope.compile(stage.expr());
    return evaluator.gainsByBatch()
        ? new BatchProjectOperator(input, scope.execution(), demand, evaluator)
        : new ProjectOperator(
            RowAtATime.guarding(stage.expr(), input, demand), scope.execution(), demand, evaluator);
  }

  @Override
  protected boolean expand(Batch out) {
    Object result = evaluator.evaluate(input.cell(), input.value(), input.path());
    if (result != Expr.NOTHING) {
      addMoved(out, result);
    }
    return false;
  }
}
