package io.tendrilgraph.process.language.typeql.runtime.write;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The changes of a stage, or of one of its {@code try} blocks, for the rows that pass a guard. */
public record Changes<T>(Condition guard, List<Change<T>> changes) implements PlanNode {
  /** Makes the changes for one row, and returns its new path. */
  interface Runner {
    @Nullable PathNode run(@Nullable PathNode path);
  }

  static <T> Runner compile(List<Changes<T>> groups, T target, Scope scope) {
    List<Runner> runners = groups.stream().map(group -> group.compile(target, scope)).toList();
    return before -> {
      scope.execution().poll();
      PathNode path = before;
      for (Runner runner : runners) {
        path = runner.run(path);
      }
      return path;
    };
  }

  private Runner compile(T target, Scope scope) {
    RowTest applies = scope.compile(guard);
    List<Evaluator[]> inputs =
        changes.stream().map(each -> scope.compileAll(each.parts())).toList();
    return before -> {
      PathNode path = before;
      if (applies.test(Cells.VALUE, null, path)) {
        for (int i = 0; i < inputs.size(); i++) {
          path = changes.get(i).apply(target, values(inputs.get(i), path), path);
        }
      }
      return path;
    };
  }

  private static Object[] values(Evaluator[] inputs, @Nullable PathNode path) {
    Object[] values = new Object[inputs.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = Objects.requireNonNull(inputs[i].evaluate(Cells.VALUE, null, path));
    }
    return values;
  }

  @Override
  public String toString() {
    return guard.equals(Junction.ALWAYS) ? changes.toString() : "if(" + guard + ")" + changes;
  }
}
