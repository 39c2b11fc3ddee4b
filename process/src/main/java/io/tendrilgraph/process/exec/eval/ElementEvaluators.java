package io.tendrilgraph.process.exec.eval;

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
import io.tendrilgraph.process.plan.expr.ValueMap;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.store.read.GraphReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions that find an element, or read its id, label and properties. */
final class ElementEvaluators {
  private ElementEvaluators() {}

  static void register(OperatorTable table) {
    table.expr(Token.class, TokenEvaluator::new);
    table.expr(ByToken.class, TokenEvaluator::new);
    table.expr(ByKey.class, ByKeyEvaluator::new);
    table.expr(ValueMap.class, ValueMapEvaluator::new);
    table.expr(AllProperties.class, ElementEvaluators::allProperties);
    table.expr(Find.class, ElementEvaluators::find);
  }

  private static Evaluator allProperties(AllProperties node, Scope scope) {
    Execution execution = scope.execution();
    return new UnaryEvaluator(
        scope.compile(node.target()),
        target -> {
          long cell = execution.cellOf(target);
          return cell == Cells.VALUE
              ? Expr.NOTHING
              : properties(execution.reader(), cell, node.except());
        });
  }

  private static Map<String, @Nullable Object> properties(
      GraphReader reader, long cell, Set<String> except) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (int key : reader.keys(Cells.kind(cell), Cells.ref(cell))) {
      String name = reader.name(key);
      if (!except.contains(name)) {
        properties.put(
            name, PlainValues.ofStored(reader.value(Cells.kind(cell), Cells.ref(cell), key)));
      }
    }
    return properties;
  }

  private static Evaluator find(Find node, Scope scope) {
    Execution execution = scope.execution();
    return new UnaryEvaluator(
        scope.compile(node.address()),
        address -> {
          long cell =
              address instanceof Address wanted
                  ? wanted.cell(execution.graph(), execution.reader(), node.kinds())
                  : Cells.VALUE;
          return cell == Cells.VALUE ? Expr.NOTHING : new ElementRef(cell);
        });
  }
}
