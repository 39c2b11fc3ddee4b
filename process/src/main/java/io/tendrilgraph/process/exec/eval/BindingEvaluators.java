package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.LoopState;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions that read what a row carries: its value, bindings and sack. */
final class BindingEvaluators {
  private static final Evaluator CURRENT = new CurrentEvaluator();

  private BindingEvaluators() {}

  static void register(OperatorTable table) {
    table.expr(Current.class, (node, scope) -> CURRENT);
    table.expr(Constant.class, (node, scope) -> new ConstantEvaluator(node.constant()));
    table.expr(LabelRef.class, LabelEvaluator::new);
    table.expr(RequiredLabel.class, LabelEvaluator::new);
    table.expr(SlotRef.class, (node, scope) -> new SlotEvaluator(node.slot()));
    table.expr(Let.class, LetEvaluator::new);
    table.expr(Sack.class, BindingEvaluators::sack);
    table.expr(LoopDepth.class, BindingEvaluators::loopDepth);
    table.condition(DepthReached.class, BindingEvaluators::depthReached);
  }

  private static Evaluator.Pure sack(Sack node, Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, path) -> execution.sackOf(path);
  }

  private static Evaluator.Pure loopDepth(LoopDepth node, Scope scope) {
    LoopState innermost = Objects.requireNonNull(scope.loop());
    LoopState loop =
        node.loopName() == null
            ? innermost
            : Objects.requireNonNull(innermost.named(node.loopName()));
    return (cell, value, path) -> loop.depth();
  }

  private static RowTest.Pure depthReached(DepthReached node, Scope scope) {
    LoopState loop = Objects.requireNonNull(scope.loop());
    return (cell, value, path) -> loop.depth() >= node.depth();
  }

  private static final class CurrentEvaluator implements Evaluator.Pure {
    @Override
    public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
      return Cells.result(cell, value);
    }

    @Override
    public void evaluateBatch(Batch rows, Column out) {
      rows.copyCurrent(out);
    }
  }

  private record SlotEvaluator(Slot slot) implements Evaluator.Pure {
    @Override
    public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
      PathNode node = slot.in(path);
      return node == null ? Expr.NOTHING : Cells.result(node.cell(), node.value());
    }

    @Override
    public void evaluateBatch(Batch rows, Column out) {
      for (int row = 0; row < rows.size(); row++) {
        PathNode node = slot.in(rows.path(row));
        if (node == null) {
          out.setAbsent(row);
        } else {
          out.set(row, node.cell(), node.value());
        }
      }
    }
  }
}
