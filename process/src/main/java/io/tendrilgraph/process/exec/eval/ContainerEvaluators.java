package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Budgeted;
import io.tendrilgraph.process.plan.expr.EachItem;
import io.tendrilgraph.process.plan.expr.KeyOf;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions that build lists and keys. */
final class ContainerEvaluators {
  private ContainerEvaluators() {}

  static void register(OperatorTable table) {
    table.expr(ListOf.class, ContainerEvaluators::listOf);
    table.expr(KeyOf.class, ContainerEvaluators::keyOf);
    table.expr(EachItem.class, ContainerEvaluators::eachItem);
    table.expr(Budgeted.class, ContainerEvaluators::budgeted);
  }

  static Evaluator listOf(ListOf node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = scope.compileAll(node.items());
    return (cell, value, path) -> {
      List<@Nullable Object> list = new ArrayList<>(evaluators.length);
      for (Evaluator evaluator : evaluators) {
        Object result = evaluator.evaluate(cell, value, path);
        list.add(result == Expr.NOTHING ? null : execution.object(result));
      }
      return list;
    };
  }

  static Evaluator keyOf(KeyOf node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = scope.compileAll(node.exprs());
    return (cell, value, path) -> {
      @Nullable Object[] key = new Object[evaluators.length];
      for (int i = 0; i < key.length; i++) {
        key[i] = execution.identity(evaluators[i].evaluate(cell, value, path));
        if (key[i] == Expr.NOTHING) {
          return Expr.NOTHING;
        }
      }
      return Arrays.asList(key);
    };
  }

  static Evaluator eachItem(EachItem node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator listOf = scope.compile(node.list());
    Evaluator resultOf = scope.compile(node.body());
    MemoryBudget.Reservation reservation = execution.budget().open();
    return (cell, value, path) -> {
      if (!(listOf.evaluate(cell, value, path) instanceof Collection<?> items)) {
        return Expr.NOTHING;
      }
      List<@Nullable Object> results = new ArrayList<>();
      long place = 0;
      long bytes = 0;
      for (Object each : items) {
        execution.poll();
        PathNode outer =
            node.index() == null ? path : node.index().bind(path, Cells.VALUE, place++);
        Object result = resultOf.evaluate(cell, value, execution.bind(node.item(), outer, each));
        if (result != Expr.NOTHING) {
          results.add(execution.object(result));
          bytes += HeapSize.of(result);
          reservation.set(bytes);
        }
      }
      return results;
    };
  }

  static Evaluator budgeted(Budgeted node, Scope scope) {
    Evaluator evaluator = scope.compile(node.container());
    MemoryBudget.Reservation reservation = scope.execution().budget().open();
    return (cell, value, path) -> {
      Object result = evaluator.evaluate(cell, value, path);
      if (node.always() || mayShare(result instanceof Map<?, ?> map ? map.values() : result)) {
        reservation.set(HeapSize.asItem(result));
      }
      return result;
    };
  }

  private static boolean mayShare(@Nullable Object members) {
    int nested = 0;
    if (members instanceof Collection<?> all && all.size() > 1) {
      for (Object member : all) {
        nested += member == null || member instanceof String || member instanceof Number ? 0 : 1;
      }
    }
    return nested > 1;
  }
}
