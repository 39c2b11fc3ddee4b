package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.ByToken;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link Token} or a {@link ByToken}. A removed element has no result. */
final class TokenEvaluator implements Evaluator.Pure {
  private final Execution execution;
  private final Token token;

  /** Whether what is not an element fails as in {@code by(T)}, rather than by a cast. */
  private final boolean isModulator;

  TokenEvaluator(Token node, Scope scope) {
    execution = scope.execution();
    token = node;
    isModulator = false;
  }

  TokenEvaluator(ByToken node, Scope scope) {
    execution = scope.execution();
    token = node.token();
    isModulator = true;
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (cell == Cells.VALUE) {
      return ofObject(Objects.requireNonNull(value));
    }
    GraphReader reader = execution.reader();
    int label = reader.label(Cells.kind(cell), Cells.ref(cell));
    if (label == GraphReader.UNKNOWN_NAME) {
      return Expr.NOTHING;
    }
    return token == Token.ID ? reader.id(Cells.kind(cell), Cells.ref(cell)) : reader.name(label);
  }

  private Object ofObject(Object value) {
    if (isModulator && !(value instanceof Element)) {
      String type = value instanceof Property ? "Property" : value.getClass().getName();
      throw new IllegalStateException(
          "TokenTraversal support of " + type + " does not allow selection by " + token);
    }
    Element element = (Element) value;
    return token == Token.ID ? element.id() : element.label();
  }
}
