package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.AllProperties;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.ByToken;
import io.tendrilgraph.process.plan.expr.Find;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.Refs;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions that read an element's id, label and properties. */
final class ElementEvaluators {
  private ElementEvaluators() {}

  static void register(OperatorTable table) {
    table.expr(Token.class, ElementEvaluators::token);
    table.expr(ByToken.class, ElementEvaluators::byToken);
    table.expr(ByKey.class, ElementEvaluators::byKey);
    table.expr(AllProperties.class, ElementEvaluators::allProperties);
    table.expr(Find.class, ElementEvaluators::find);
  }

  static Evaluator token(Token node, Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, path) -> {
      if (cell == Cells.VALUE) {
        Element element = (Element) Objects.requireNonNull(value);
        return node == Token.ID ? element.id() : element.label();
      }
      GraphReader reader = execution.reader();
      int label = reader.label(Cells.kind(cell), Cells.ref(cell));
      if (label == GraphReader.UNKNOWN_NAME) {
        return Expr.NOTHING;
      }
      return node == Token.ID ? reader.id(Cells.kind(cell), Cells.ref(cell)) : reader.name(label);
    };
  }

  static Evaluator byToken(ByToken node, Scope scope) {
    Evaluator ofElement = scope.compile(node.token());
    return (cell, value, path) -> {
      if (cell != Cells.VALUE || value instanceof Element) {
        return ofElement.evaluate(cell, value, path);
      }
      String type =
          value instanceof Property
              ? "Property"
              : Objects.requireNonNull(value).getClass().getName();
      throw new IllegalStateException(
          "TokenTraversal support of " + type + " does not allow selection by " + node.token());
    };
  }

  static Evaluator byKey(ByKey node, Scope scope) {
    Execution execution = scope.execution();
    ResolvedName name = new ResolvedName(node.key());
    return new Evaluator() {
      private final Refs refs = new Refs();

      @Override
      public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
        GraphReader reader = execution.reader();
        return cell == Cells.VALUE
            ? ofObject(node.key(), value)
            : single(node, reader.value(Cells.kind(cell), Cells.ref(cell), name.id(reader)));
      }

      @Override
      public boolean gainsByBatch() {
        return true;
      }

      @Override
      public void evaluateAll(Batch rows, @Nullable Object[] results) {
        ElementKind kind = rows.copyRefs(refs);
        if (kind == null) {
          Evaluator.super.evaluateAll(rows, results);
          return;
        }
        execution.reader().values(kind, refs, name.id(execution.reader()), results);
        for (int row = 0; row < rows.size(); row++) {
          results[row] = single(node, results[row]);
        }
      }
    };
  }

  private static @Nullable Object single(ByKey node, @Nullable Object found) {
    if (found instanceof MultipleValues) {
      throw Vertex.Exceptions.multiplePropertiesExistForProvidedKey(node.key());
    }
    return found;
  }

  private static @Nullable Object ofObject(String key, @Nullable Object object) {
    if (object instanceof Element element) {
      Property<?> property = element.property(key);
      return property.isPresent() ? property.value() : Expr.NOTHING;
    }
    if (object instanceof Map<?, ?> map) {
      return map.get(key);
    }
    // Clients match on TinkerPop's wording.
    throw new IllegalStateException(
        "The by(\""
            + key
            + "\") modulator can only be applied to a traverser that is an Element or a Map - it is being applied to ["
            + object
            + "] a "
            + Objects.requireNonNull(object).getClass().getSimpleName()
            + " class instead");
  }

  static Evaluator allProperties(AllProperties node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator targetOf = scope.compile(node.target());
    return (cell, value, path) -> {
      long element = execution.cellOf(targetOf.evaluate(cell, value, path));
      if (element == Cells.VALUE) {
        return Expr.NOTHING;
      }
      Map<String, @Nullable Object> properties = new LinkedHashMap<>();
      GraphReader reader = execution.reader();
      for (int key : reader.keys(Cells.kind(element), Cells.ref(element))) {
        String name = reader.name(key);
        if (!node.except().contains(name)) {
          properties.put(
              name,
              PlainValues.ofStored(reader.value(Cells.kind(element), Cells.ref(element), key)));
        }
      }
      return properties;
    };
  }

  static Evaluator find(Find node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator addressOf = scope.compile(node.address());
    return (cell, value, path) -> {
      long found =
          addressOf.evaluate(cell, value, path) instanceof Address wanted
              ? wanted.cell(execution.graph(), execution.reader(), node.kinds())
              : Cells.VALUE;
      return found == Cells.VALUE ? Expr.NOTHING : new ElementRef(found);
    };
  }
}
