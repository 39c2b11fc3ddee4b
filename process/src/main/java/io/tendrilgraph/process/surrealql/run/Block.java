package io.tendrilgraph.process.surrealql.run;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Slot;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.HeapSize;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.surrealql.value.None;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Statements in turn, with no recursion however many they are. The result is that of the last. */
public record Block(List<Line> lines) implements Expr {
  /** A statement, and the slot that later ones find its value in, if it is a LET. */
  public record Line(@Nullable Slot slot, Expr expr) implements Serializable {
    @Override
    public String toString() {
      return slot == null ? expr.toString() : slot + "=" + expr;
    }
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = Expr.compileAll(parts(), scope);
    MemoryBudget.Holding holding = execution.budget().open();
    return (cell, value, trail) -> {
      Trail bound = trail;
      Object result = None.NONE;
      long bytes = 0;
      for (int i = 0; i < evaluators.length; i++) {
        execution.poll();
        result = evaluators[i].evaluate(cell, value, bound);
        Slot slot = lines.get(i).slot();
        if (slot != null) {
          bytes += HeapSize.asItem(result);
          holding.set(bytes);
          bound = slot.bind(execution, bound, result);
          result = None.NONE;
        }
      }
      return result;
    };
  }

  @Override
  public List<Expr> parts() {
    List<Expr> exprs = new ArrayList<>(lines.size());
    lines.forEach(line -> exprs.add(line.expr()));
    return exprs;
  }

  @Override
  public String toString() {
    return lines.stream().map(Line::toString).collect(Collectors.joining("; ", "{", "}"));
  }
}
