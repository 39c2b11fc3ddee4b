package io.tendrilgraph.process.typeql.write;

import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Trail;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The changes of a stage, or of one of its {@code try} blocks, for the rows that pass a guard. */
public record Changes<T>(Condition guard, List<Change<T>> changes) implements PlanNode {
  /** Makes the changes for one row, and returns its new trail. */
  interface Runner {
    @Nullable Trail run(@Nullable Trail trail);
  }

  static <T> Runner compile(List<Changes<T>> groups, T target, Scope scope) {
    List<Runner> runners = groups.stream().map(group -> group.compile(target, scope)).toList();
    return before -> {
      scope.execution().poll();
      Trail trail = before;
      for (Runner runner : runners) {
        trail = runner.run(trail);
      }
      return trail;
    };
  }

  private Runner compile(T target, Scope scope) {
    Condition.RowTest applies = guard.compile(scope);
    List<Expr.Evaluator[]> inputs =
        changes.stream().map(each -> Expr.compileAll(each.parts(), scope)).toList();
    return before -> {
      Trail trail = before;
      if (applies.test(Cells.VALUE, null, trail)) {
        for (int i = 0; i < inputs.size(); i++) {
          trail = changes.get(i).apply(target, values(inputs.get(i), trail), trail);
        }
      }
      return trail;
    };
  }

  private static Object[] values(Expr.Evaluator[] inputs, @Nullable Trail trail) {
    Object[] values = new Object[inputs.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = Objects.requireNonNull(inputs[i].evaluate(Cells.VALUE, null, trail));
    }
    return values;
  }

  @Override
  public List<Change<T>> parts() {
    return changes;
  }

  @Override
  public String toString() {
    return guard.equals(Junction.ALWAYS) ? changes.toString() : "if(" + guard + ")" + changes;
  }
}
