package io.tendrilgraph.process.language.c8ql.runtime;

import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.eval.FieldEvaluator;
import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.c8ql.value.Documents;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.PropertyRead;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.IdPredicate;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.ResolvedName;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** An attribute of a document or an object; null if there is none. */
public record Attribute(Expr target, String name) implements CustomExpr {
  private static final Set<String> SYSTEM =
      Set.of(Documents.ID, Documents.KEY, Documents.FROM, Documents.TO);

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
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public @Nullable PropertyRead propertyRead(ScanTarget scanned) {
    return target.equals(scanned.element()) && !SYSTEM.contains(name)
        ? new PropertyRead(name, /* givesMissing= */ true)
        : null;
  }

  @Override
  public @Nullable IndexPredicate idPredicate(ScanTarget scanned, Relation relation, Expr operand) {
    if (!target.equals(scanned.element())) {
      return null;
    }
    DocumentIds ids = new DocumentIds(null);
    return switch (name) {
      case Documents.ID -> IdPredicate.of(null, relation, operand, ids);
      case Documents.KEY ->
          scanned.label() == null
              ? null
              : IdPredicate.of(null, relation, operand, new DocumentIds(scanned.label()));
      case Documents.FROM -> IdPredicate.of(Direction.OUT, relation, operand, ids);
      case Documents.TO -> IdPredicate.of(Direction.IN, relation, operand, ids);
      default -> null;
    };
  }

  @Override
  public String toString() {
    return target + "." + name;
  }
}
