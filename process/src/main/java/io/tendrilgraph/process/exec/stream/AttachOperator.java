package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.stage.Attach;
import io.tendrilgraph.process.plan.stage.FollowReference;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.References;
import java.util.function.BiFunction;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.Attachable;
import org.jspecify.annotations.Nullable;

/** Puts the graph's own elements in the place of values that stand for them. No path changes. */
final class AttachOperator extends InPlaceOperator {
  private final Execution execution;
  private final BiFunction<Graph, @Nullable Object, @Nullable Object> target;

  /** {@code target} gives null for a value that stays. */
  private AttachOperator(
      Operator input, Scope scope, BiFunction<Graph, @Nullable Object, @Nullable Object> target) {
    super(input, scope.execution());
    execution = scope.execution();
    this.target = target;
  }

  static void register(OperatorTable table) {
    table.stage(
        Attach.class,
        (stage, input, scope, demand) ->
            new AttachOperator(input, scope, AttachOperator::attached));
    table.stage(
        FollowReference.class,
        (stage, input, scope, demand) -> new AttachOperator(input, scope, References::target));
  }

  @Override
  protected void change(Batch rows) {
    for (int row = 0; row < rows.size(); row++) {
      Object own = target.apply(execution.graph(), rows.value(row));
      if (own != null) {
        long cell = execution.cellOf(own);
        rows.set(row, cell, cell == Cells.VALUE ? own : null, rows.bulk(row), rows.path(row));
      }
    }
  }

  private static @Nullable Object attached(Graph graph, @Nullable Object value) {
    return value instanceof Attachable<?> detached
            && !(detached instanceof VertexProperty<?> property && property.element() == null)
        ? attach(detached, graph)
        : null;
  }

  private static <V> V attach(Attachable<V> detached, Graph graph) {
    return detached.attach(Attachable.Method.get(graph));
  }
}
