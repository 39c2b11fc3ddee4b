package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.ElementRef;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.PBiPredicate;

/** Holds when two expressions give results that stand in a relation. */
public record Related(Expr left, PBiPredicate<Object, Object> relation, Expr right)
    implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    Execution execution = scope.execution();
    Expr.Evaluator first = left.compile(scope);
    Expr.Evaluator second = right.compile(scope);
    boolean isEquality = relation == Compare.eq || relation == Compare.neq;
    return (cell, value, trail) -> {
      Object a = first.evaluate(cell, value, trail);
      Object b = second.evaluate(cell, value, trail);
      if (a == Expr.NOTHING || b == Expr.NOTHING) {
        return false;
      }
      if (isEquality && a instanceof ElementRef && b instanceof ElementRef) {
        return a.equals(b) == (relation == Compare.eq);
      }
      return relation.test(execution.object(a), execution.object(b));
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(left, right);
  }

  @Override
  public String toString() {
    return left + "." + relation.getPredicateName() + "(" + right + ")";
  }
}
