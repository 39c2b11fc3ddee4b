package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MappingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowAtATime;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.stage.Project;

/** Runs a {@link Project}. */
final class ProjectOperator extends MappingOperator {
  private final Evaluator evaluator;
  private final Column results = new Column();

  private ProjectOperator(Operator input, Execution execution, Demand demand, Evaluator evaluator) {
    super(input, execution, demand, evaluator.isPure());
    this.evaluator = evaluator;
  }

  static Operator open(Project stage, Operator input, Scope scope, Demand demand) {
    Evaluator evaluator = scope.compile(stage.expr());
    Operator source = evaluator.isPure() ? input : RowAtATime.guarding(stage.expr(), input, demand);
    return new ProjectOperator(source, scope.execution(), demand, evaluator);
  }

  @Override
  protected void mapRow(Batch out) {
    Object result = evaluator.evaluate(input.cell(), input.value(), input.path());
    if (result != Expr.NOTHING) {
      addMoved(out, result);
    }
  }

  @Override
  protected boolean mapBatch(Batch rows, Batch out) {
    if (!evaluator.tryEvaluateBatch(rows, results)) {
      return false;
    }
    for (int row = 0; row < rows.size(); row++) {
      addMoved(out, rows, row, results);
    }
    return true;
  }
}
