package io.tendrilgraph.process.language.typeql.runtime.expr;

import io.tendrilgraph.process.exec.eval.FieldEvaluator;
import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.syntax.Fetched.Form;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.AllProperties;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.GraphReader;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** An element's attributes, as the plain value that one of {@code fetch}'s forms gives. */
public record Projection(Expr owner, Form form, String key, Position at) implements CustomExpr {

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();

    Evaluator all = scope.compile(new AllProperties(Current.INSTANCE, Set.of()));
    ResolvedName name = new ResolvedName(key);
    return new FieldEvaluator(scope.compile(owner), form == Form.ONE ? key : null, execution) {
      @Override
      protected @Nullable Object read(@Nullable Object found) {
        long element = execution.cellOf(found);
        if (element == Cells.VALUE) {
          if (!Things.isMissing(found) && !(found instanceof Element)) {
            throw Things.wrongType("only an entity or a relation has attributes", found, at);
          }
          return pick(List.of());
        }
        GraphReader reader = execution.reader();
        if (form == Form.ALL) {
          return PlainValues.of(all.evaluate(element, null, null));
        }
        return convert(reader.value(Cells.kind(element), Cells.ref(element), name.id(reader)));
      }

      @Override
      protected @Nullable Object convert(@Nullable Object stored) {
        boolean isScalar = stored instanceof String || stored instanceof Number;
        return isScalar && form == Form.ONE ? stored : PlainValues.of(pick(Things.each(stored)));
      }
    };
  }

  private @Nullable Object pick(List<Object> values) {
    return switch (form) {
      case ONE, ALL -> only(values);
      case EACH -> values;
      case LIST ->
          Objects.requireNonNullElse(
              only(values.stream().filter(each -> Things.members(each) != null).toList()),
              List.of());
    };
  }

  private @Nullable Object only(List<Object> values) {
    if (values.size() > 1) {
      throw at.invalid(
          owner
              + "."
              + key
              + " has more than one value: write [ "
              + owner
              + "."
              + key
              + " ] for all");
    }
    return values.isEmpty() ? null : values.get(0);
  }

  @Override
  public String toString() {
    return switch (form) {
      case ONE -> owner + "." + key;
      case EACH -> "[" + owner + "." + key + "]";
      case LIST -> owner + "." + key + "[]";
      case ALL -> owner + ".*";
    };
  }
}
