package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.LoopState;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.LabelRef;
import io.tendrilgraph.process.plan.expr.Let;
import io.tendrilgraph.process.plan.expr.LoopDepth;
import io.tendrilgraph.process.plan.expr.RequiredLabel;
import io.tendrilgraph.process.plan.expr.Sack;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions that read what a row carries: its place, bindings and sack. */
final class BindingEvaluators {
  private BindingEvaluators() {}

  static void register(OperatorTable table) {
    table.expr(Current.class, BindingEvaluators::current);
    table.expr(Constant.class, BindingEvaluators::constant);
    table.expr(LabelRef.class, BindingEvaluators::labelRef);
    table.expr(RequiredLabel.class, BindingEvaluators::requiredLabel);
    table.expr(SlotRef.class, BindingEvaluators::slotRef);
    table.expr(Let.class, BindingEvaluators::let);
    table.expr(Sack.class, BindingEvaluators::sack);
    table.expr(LoopDepth.class, BindingEvaluators::loopDepth);
    table.condition(DepthReached.class, BindingEvaluators::depthReached);
  }

  static Evaluator current(Current node, Scope scope) {
    return (cell, value, path) -> Cells.result(cell, value);
  }

  static Evaluator constant(Constant node, Scope scope) {
    return (cell, value, path) -> node.constant();
  }

  static Evaluator labelRef(LabelRef node, Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, path) -> {
      if (value instanceof Map<?, ?> map && map.containsKey(node.label())) {
        return map.get(node.label());
      }
      PathNode place = PathNode.last(path, node.label());
      if (place == null) {
        return Expr.NOTHING;
      }
      if (node.pop() == Pop.all) {
        return all(execution, node.label(), place);
      }
      while (node.pop() == Pop.first && PathNode.last(place.previous(), node.label()) != null) {
        place = Objects.requireNonNull(PathNode.last(place.previous(), node.label()));
      }
      return Cells.result(place.cell(), place.value());
    };
  }

  private static List<@Nullable Object> all(Execution execution, String label, PathNode newest) {
    List<@Nullable Object> all = new ArrayList<>();
    for (PathNode place = newest; place != null; place = PathNode.last(place.previous(), label)) {
      all.add(execution.objectAt(place));
    }
    Collections.reverse(all);
    return all;
  }

  static Evaluator requiredLabel(RequiredLabel node, Scope scope) {
    Evaluator lookup = scope.compile(node.bound());
    return (cell, value, path) -> {
      Object found = lookup.evaluate(cell, value, path);
      if (found == Expr.NOTHING) {
        // Clients match on TinkerPop's wording.
        throw new IllegalArgumentException(
            "Neither the map, sideEffects, nor path has a " + node.bound().label() + "-key");
      }
      return found;
    };
  }

  static Evaluator slotRef(SlotRef node, Scope scope) {
    return (cell, value, path) -> {
      PathNode place = node.slot().in(path);
      return place == null ? Expr.NOTHING : Cells.result(place.cell(), place.value());
    };
  }

  static Evaluator let(Let node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator first = scope.compile(node.bound());
    Evaluator second = scope.compile(node.body());
    return (cell, value, path) ->
        second.evaluate(
            cell, value, execution.bind(node.slot(), path, first.evaluate(cell, value, path)));
  }

  static Evaluator sack(Sack node, Scope scope) {
    return (cell, value, path) -> Sack.of(path);
  }

  static Evaluator loopDepth(LoopDepth node, Scope scope) {
    LoopState innermost = Objects.requireNonNull(scope.loop());
    LoopState loop =
        node.loopName() == null
            ? innermost
            : Objects.requireNonNull(innermost.named(node.loopName()));
    return (cell, value, path) -> loop.depth();
  }

  static RowTest depthReached(DepthReached node, Scope scope) {
    LoopState loop = Objects.requireNonNull(scope.loop());
    return (cell, value, path) -> loop.depth() >= node.depth();
  }
}
