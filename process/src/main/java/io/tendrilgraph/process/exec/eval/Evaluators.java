package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.Budgeted;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.EachItem;
import io.tendrilgraph.process.plan.expr.Failure;
import io.tendrilgraph.process.plan.expr.FirstNotNull;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.KeyOf;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.OrNull;
import io.tendrilgraph.process.plan.expr.ShortCircuit;
import io.tendrilgraph.process.plan.expr.Truth;

/** The evaluators of all shared expressions and conditions. */
public final class Evaluators {
  private Evaluators() {}

  public static void register(OperatorTable table) {
    BindingEvaluators.register(table);
    ElementEvaluators.register(table);
    ElementTests.register(table);
    LogicTests.register(table);
    PathEvaluators.register(table);
    ScalarEvaluators.register(table);
    PropertyEvaluators.register(table);
    SubqueryEvaluators.register(table);

    table.expr(FunctionCall.class, CallEvaluator::new);
    table.expr(Compose.class, ComposeEvaluator::new);
    table.expr(Case.class, CaseEvaluator::new);
    table.expr(ShortCircuit.class, CoalesceEvaluator::new);
    table.expr(FirstNotNull.class, CoalesceEvaluator::new);
    table.expr(OrNull.class, CoalesceEvaluator::new);
    table.expr(Truth.class, TruthEvaluator::new);
    table.expr(Failure.class, Evaluators::failure);

    table.expr(MapOf.class, MapEvaluator::new);
    table.expr(ListOf.class, ListEvaluator::new);
    table.expr(KeyOf.class, KeyEvaluator::new);
    table.expr(EachItem.class, EachItemEvaluator::new);
    table.expr(Budgeted.class, BudgetedEvaluator::new);
  }

  private static Evaluator.Pure failure(Failure node, Scope scope) {
    return (cell, value, path) -> {
      throw QueryException.invalid(node.message());
    };
  }
}
