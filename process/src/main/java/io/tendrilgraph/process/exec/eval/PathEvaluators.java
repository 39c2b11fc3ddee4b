package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.OtherEnd;
import io.tendrilgraph.process.plan.expr.PathIsSimple;
import io.tendrilgraph.process.plan.expr.PathOf;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.expr.SubPath;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.GraphReader;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions that read a row's whole path. */
final class PathEvaluators {
  /** Up to this length, comparing every pair beats hashing. */
  private static final int SHORT_PATH = 24;

  private PathEvaluators() {}

  static void register(OperatorTable table) {
    table.expr(PathOf.class, PathEvaluator::new);
    table.expr(OtherEnd.class, PathEvaluators::otherEnd);
    table.expr(SubPath.class, SubPathEvaluator::new);
    table.condition(SimplePath.class, PathEvaluators::simplePath);
    table.condition(PathIsSimple.class, PathEvaluators::pathIsSimple);
  }

  private static RowTest pathIsSimple(PathIsSimple node, Scope scope) {
    Evaluator paths = scope.compile(node.path());
    return (cell, value, path) ->
        paths.evaluate(cell, value, path) instanceof Path found
            && found.isSimple() == node.simple();
  }

  private static Evaluator.Pure otherEnd(OtherEnd expr, Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, path) -> {
      PathNode from = path == null ? null : path.previous();
      while (from != null && !Cells.isVertex(from.cell()) && !(from.value() instanceof Vertex)) {
        from = from.previous();
      }
      if (from == null) {
        throw new IllegalStateException(
            "The path history of the traverser does not contain a previous vertex");
      }
      if (!Cells.isEdge(cell) || from.cell() == Cells.VALUE) {
        Edge edge = (Edge) Objects.requireNonNull(execution.object(cell, value));
        return edge.outVertex().equals(execution.objectAt(from))
            ? edge.inVertex()
            : edge.outVertex();
      }
      GraphReader reader = execution.reader();
      long source = reader.outVertex(Cells.ref(cell));
      if (source == GraphReader.NONE) {
        return Expr.NOTHING;
      }
      return new ElementRef(source == from.cell() ? reader.inVertex(Cells.ref(cell)) : source);
    };
  }

  private static RowTest.Pure simplePath(SimplePath condition, Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, path) -> {
      int length = 0;
      // One bit for each place so far. Only a place whose bit is taken can be a repeat.
      long taken = 0;
      for (PathNode node = path; node != null; node = node.previous()) {
        if (node.cell() == Cells.VALUE || ++length > SHORT_PATH) {
          return isSimpleByHashing(execution, path);
        }
        long bit = 1L << node.cell();
        if ((taken & bit) != 0 && comesAgain(node, path)) {
          return false;
        }
        taken |= bit;
      }
      return true;
    };
  }

  @SuppressWarnings("ReferenceEquality") // A node of the path is known by identity.
  private static boolean comesAgain(PathNode place, @Nullable PathNode path) {
    for (PathNode later = path; later != null && later != place; later = later.previous()) {
      if (later.cell() == place.cell()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSimpleByHashing(Execution execution, @Nullable PathNode path) {
    Set<@Nullable Object> seen = new HashSet<>();
    for (PathNode node = path; node != null; node = node.previous()) {
      if (!seen.add(execution.identity(Cells.result(node.cell(), node.value())))) {
        return false;
      }
    }
    return true;
  }
}
