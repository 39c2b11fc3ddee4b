package io.tendrilgraph.process.language.c8ql.runtime;

import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.eval.FieldEvaluator;
import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.c8ql.value.Documents;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.ResolvedName;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An attribute of a document or an object; null if there is none. */
public record Attribute(Expr target, String name) implements CustomExpr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();

    ResolvedName key = new ResolvedName(name);
    return new FieldEvaluator(
        scope.compile(target), name.startsWith("_") ? null : name, execution) {
      @Override
      protected @Nullable Object read(@Nullable Object found) {
        return found instanceof ElementRef element
            ? Documents.attribute(
                execution.reader(), Cells.kind(element.cell()), Cells.ref(element.cell()), key)
            : Documents.attribute(found, name);
      }

      @Override
      protected @Nullable Object convert(@Nullable Object stored) {
        return stored == NOTHING ? null : Documents.admit(stored);
      }

      @Override
      protected void convertNumber(Column values, int row) {
        if (values.isWhole(row)) {
          values.setBits(row, Column.LONG, values.longAt(row));
        } else {
          values.set(row, Documents.admit(values.get(row)));
        }
      }
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return target + "." + name;
  }
}
