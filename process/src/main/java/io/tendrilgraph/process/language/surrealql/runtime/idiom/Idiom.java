package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.exec.eval.FieldEvaluator;
import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.RecordFunction;
import io.tendrilgraph.process.language.surrealql.value.RecordId;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.PropertyRead;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.IdPredicate;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.value.Relation;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Applies parts to a value, from left to right. A part decides how the rest of them is applied. */
public record Idiom(Expr start, List<Part> path) implements CustomExpr {
  /** The fields that can be other than stored properties. */
  private static final Set<String> LINKS = Set.of("id", "in", "out");

  public static Expr of(Expr start, List<Part> path) {
    return path.isEmpty() ? start : new Idiom(start, path);
  }

  @Override
  public Evaluator compile(Scope scope) {
    Evaluator first = scope.compile(start);
    IdiomContext frame = new IdiomContext(scope);
    RemainingParts rest = RemainingParts.of(path, frame);
    if (path.size() == 1 && path.get(0) instanceof FieldPart field) {
      return new FieldEvaluator(
          first, Records.isProperty(field.key()) ? field.key() : null, scope.execution()) {
        @Override
        protected @Nullable Object read(@Nullable Object target) {
          return rest.of(target);
        }

        @Override
        protected @Nullable Object convert(@Nullable Object stored) {
          return stored == NOTHING ? None.NONE : Data.of(stored);
        }
      };
    }
    return (cell, value, rowPath) -> {
      Object found = first.evaluate(cell, value, rowPath);
      frame.enter(cell, value, rowPath);
      return rest.of(found);
    };
  }

  static String show(List<Part> path) {
    return path.stream().map(Part::toString).collect(Collectors.joining());
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean alwaysGivesResult() {
    return path.stream().allMatch(FieldPart.class::isInstance);
  }

  @Override
  public @Nullable PropertyRead propertyRead(ScanTarget target) {
    String field = onlyField();
    if (field != null && start instanceof MapOf object && object.keys().contains(field)) {
      return object.exprs().get(object.keys().lastIndexOf(field)).propertyRead(target);
    }
    return field != null && startsAt(target) && !LINKS.contains(field)
        ? new PropertyRead(field, /* givesMissing= */ true)
        : null;
  }

  @Override
  public @Nullable IndexPredicate idPredicate(ScanTarget target, Relation relation, Expr operand) {
    return "id".equals(onlyField()) && startsAt(target)
        ? IdPredicate.of(
            null,
            relation,
            RecordFunction.NAMED.of(operand),
            value -> value instanceof RecordId id ? List.of(id.address()) : List.of())
        : null;
  }

  /** The field's name, if the path is one field. */
  private @Nullable String onlyField() {
    return path.size() == 1 && path.get(0) instanceof FieldPart field ? field.key() : null;
  }

  /** A record has the same fields when it is loaded as an object. */
  private boolean startsAt(ScanTarget target) {
    return target
        .element()
        .equals(
            start instanceof FunctionCall call && call.function() == RecordFunction.LOAD
                ? call.operands().get(0)
                : start);
  }

  @Override
  public String toString() {
    return start + show(path);
  }
}
