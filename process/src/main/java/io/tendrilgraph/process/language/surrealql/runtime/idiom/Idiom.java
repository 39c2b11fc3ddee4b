package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.exec.eval.FieldEvaluator;
import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Applies parts to a value, from left to right. A part decides how the rest of them is applied. */
public record Idiom(Expr start, List<Part> path) implements CustomExpr {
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
  public String toString() {
    return start + show(path);
  }
}
