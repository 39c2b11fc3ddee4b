package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.PathOf;
import io.tendrilgraph.process.plan.expr.ValueMap;

/** The evaluators of all shared expressions and conditions. */
public final class Evaluators {
  private Evaluators() {}

  public static void register(OperatorTable table) {
    BindingEvaluators.register(table);
    ContainerEvaluators.register(table);
    ControlEvaluators.register(table);
    ElementEvaluators.register(table);
    ElementTests.register(table);
    LogicTests.register(table);
    PathEvaluators.register(table);
    SubqueryEvaluators.register(table);
    table.expr(MapOf.class, MapEvaluator::new);
    table.expr(PathOf.class, PathEvaluator::new);
    table.expr(ValueMap.class, ValueMapEvaluator::new);
  }
}
