package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Format;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link Format}. */
final class FormatEvaluator implements Evaluator {
  private final Execution execution;
  private final List<String> texts;
  private final @Nullable Evaluator[] properties;
  private final Evaluator[] otherwise;

  FormatEvaluator(Format node, Scope scope) {
    execution = scope.execution();
    texts = node.texts();
    properties = new Evaluator[node.fields().size()];
    otherwise = new Evaluator[properties.length];
    for (int i = 0; i < properties.length; i++) {
      Format.Field field = node.fields().get(i);
      properties[i] = field.property() == null ? null : scope.compile(field.property());
      otherwise[i] = scope.compile(field.otherwise());
    }
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    boolean onElement = cell != Cells.VALUE || value instanceof Element;
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int i = 0; i < properties.length; i++) {
      Evaluator property = properties[i];
      Object field =
          onElement && property != null ? property.evaluate(cell, value, path) : Expr.NOTHING;
      if (field == Expr.NOTHING) {
        field = execution.object(otherwise[i].evaluate(cell, value, path));
        if (field == null || field == Expr.NOTHING) {
          return Expr.NOTHING;
        }
      }
      execution.requireRoom(text.append(field).append(texts.get(i + 1)).length());
    }
    return text.toString();
  }

  @Override
  public boolean isPure() {
    return Evaluator.areAllPure(otherwise);
  }
}
