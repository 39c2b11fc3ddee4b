package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowAtATime;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.effect.Cap;
import io.tendrilgraph.process.plan.effect.Collect;
import io.tendrilgraph.process.plan.effect.InSideEffect;
import io.tendrilgraph.process.plan.effect.RequiredResult;
import io.tendrilgraph.process.plan.effect.SideEffectRef;
import io.tendrilgraph.process.plan.effect.Store;
import io.tendrilgraph.process.plan.effect.Tap;
import java.util.Map;

/** Opens the nodes that fill and read Gremlin's side effects. */
public final class EffectOperators {
  private EffectOperators() {}

  public static void register(OperatorTable table) {
    table.stage(Collect.class, CollectOperator::new);
    table.stage(Store.class, StoreOperator::new);
    table.stage(Cap.class, CapOperator::new);
    table.stage(Tap.class, EffectOperators::tap);
    table.expr(SideEffectRef.class, EffectOperators::sideEffect);
    table.expr(RequiredResult.class, RequiredResultEvaluator::new);
    table.condition(InSideEffect.class, InSideEffectTest::new);
  }

  private static Operator tap(Tap stage, Operator input, Scope scope, Demand demand) {
    Subquery child = new Subquery(stage.plan(), scope, Demand.EXACT);
    return new InPlaceOperator(RowAtATime.guarding(stage, input, demand), scope.execution()) {
      @Override
      protected void change(Batch rows) {
        for (int row = 0; row < rows.size(); row++) {
          child.from(rows.cell(row), rows.value(row), 1, rows.path(row)).count();
        }
      }
    };
  }

  private static Evaluator.Pure sideEffect(SideEffectRef node, Scope scope) {
    String name = node.name();
    Execution execution = scope.execution();
    return (cell, value, path) ->
        value instanceof Map<?, ?> map && map.containsKey(name)
            ? map.get(name)
            : execution.sideEffects().get(name);
  }
}
