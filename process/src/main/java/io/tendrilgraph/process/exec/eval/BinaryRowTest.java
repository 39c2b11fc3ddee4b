package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.PBiPredicate;
import org.jspecify.annotations.Nullable;

/** Runs a {@link BinaryTest}. */
final class BinaryRowTest implements RowTest {
  private final Execution execution;
  private final PBiPredicate<Object, Object> relation;
  private final Operands sides;

  BinaryRowTest(BinaryTest node, Scope scope) {
    execution = scope.execution();
    relation = node.relation();
    sides = new Operands(List.of(node.left(), node.right()), scope);
  }

  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    return holds(
        sides.get(0).evaluate(cell, value, path), sides.get(1).evaluate(cell, value, path));
  }

  @Override
  public boolean isPure() {
    return sides.arePure();
  }

  @Override
  public void testBatch(Batch rows, boolean[] passed) {
    Column[] columns = sides.evaluateBatch(rows);
    Column left = columns[0];
    Column right = columns[1];
    Compare compare = (Object) relation instanceof Compare known ? known : null;
    for (int row = 0; row < rows.size(); row++) {
      passed[row] =
          (compare != null && left.isWhole(row) && right.isWhole(row))
              ? holds(compare, left.longAt(row), right.longAt(row))
              : holds(left.get(row), right.get(row));
    }
  }

  private boolean holds(@Nullable Object a, @Nullable Object b) {
    if (a == Expr.NOTHING || b == Expr.NOTHING) {
      return false;
    }
    if (a instanceof ElementRef
        && b instanceof ElementRef
        && (relation == Compare.eq || relation == Compare.neq)) {
      return a.equals(b) == (relation == Compare.eq);
    }
    return relation.test(execution.object(a), execution.object(b));
  }

  private static boolean holds(Compare compare, long a, long b) {
    return switch (compare) {
      case eq -> a == b;
      case neq -> a != b;
      case lt -> a < b;
      case lte -> a <= b;
      case gt -> a > b;
      case gte -> a >= b;
    };
  }
}
