package io.tendrilgraph.process.language.surrealql.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Statements in turn, with no recursion however many they are. The result is that of the last. */
public record Block(List<Line> lines) implements CustomExpr {
  /** A statement, and the slot that later ones find its value in, if it is a LET. */
  public record Line(@Nullable Slot slot, Expr expr) implements PlanNode {
    @Override
    public Set<Trait> traits() {
      return Trait.NONE;
    }

    @Override
    public String toString() {
      return slot == null ? expr.toString() : slot + "=" + expr;
    }
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = scope.compileAll(lines.stream().map(Line::expr).toList());
    MemoryBudget.Reservation reservation = execution.budget().open();
    return (cell, value, path) -> {
      PathNode bound = path;
      Object result = None.NONE;
      long bytes = 0;
      for (int i = 0; i < evaluators.length; i++) {
        execution.poll();
        result = evaluators[i].evaluate(cell, value, bound);
        Slot slot = lines.get(i).slot();
        if (slot != null) {
          bytes += HeapSize.asItem(result);
          reservation.set(bytes);
          bound = execution.bind(slot, bound, result);
          result = None.NONE;
        }
      }
      return result;
    };
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BINDS);
  }

  @Override
  public String toString() {
    return lines.stream().map(Line::toString).collect(Collectors.joining("; ", "{", "}"));
  }
}
