package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.write.CreateEdge;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.Attachable;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.jspecify.annotations.Nullable;

/** Runs a {@link CreateEdge}. Its errors are worded as those of TinkerPop's two steps. */
final class CreateEdgeOperator extends RowWriteOperator {
  private static final String MUST_RESOLVE =
      "The value given to addE(%s).%s() must resolve to a Vertex or the ID of a Vertex present in the graph";

  private final Operand label;
  private final Operand from;
  private final Operand to;
  private final Operand[] keyValues;
  private final boolean isStart;

  CreateEdgeOperator(CreateEdge stage, Operator input, Scope scope, Demand demand) {
    super(input, scope);
    label = new Operand(stage.label(), scope);
    from = new Operand(stage.from(), scope);
    to = new Operand(stage.to(), scope);
    keyValues = Operand.all(stage.keyValues(), scope);
    isStart = stage.isStart();
  }

  @Override
  protected void write(Batch rows, int row) {
    long cell = rows.cell(row);
    Object value = isStart ? (Object) 1 : rows.value(row);
    PathNode path = rows.path(row);
    String name = (String) label.object(cell, value, path);
    Object head = end(to, "to", name, cell, value, path);
    Object tail = end(from, "from", name, cell, value, path);
    head = attached(head, "to", name);
    tail = attached(tail, "from", name);
    move(
        rows,
        row,
        writer.createEdge(name, tail, head, Operand.objects(keyValues, 0, cell, value, path)));
  }

  private Object end(
      Operand end,
      String side,
      @Nullable String name,
      long cell,
      @Nullable Object value,
      @Nullable PathNode path) {
    Object found;
    try {
      found = end.result(cell, value, path);
    } catch (IllegalArgumentException cause) {
      if (isStart) {
        throw cause;
      }
      throw new IllegalStateException(
          String.format(
              "addE(%s) failed because the ~%s() traversal (which should give a Vertex) failed with: %s",
              name, side, cause.getMessage()),
          cause);
    }
    if (found == null) {
      throw new IllegalStateException(
          String.format(MUST_RESOLVE, name, isStart ? side : "~" + side)
              + ", but null was specified instead");
    }
    return found;
  }

  /** A {@link Vertex}, or an {@link ElementRef} of one. */
  private Object attached(Object end, String side, @Nullable String name) {
    if (end instanceof ElementRef ref
        ? Cells.isVertex(ref.cell())
        : end instanceof Vertex && !(end instanceof Attachable)) {
      return end;
    }
    Object id = end instanceof Vertex vertex ? vertex.id() : execution.object(end);
    long ref = execution.graph().resolve(execution.reader(), ElementKind.VERTEX, id);
    if (ref != GraphReader.NONE) {
      return new ElementRef(Cells.of(ElementKind.VERTEX, ref));
    }
    if (isStart) {
      throw Attachable.Exceptions.canNotGetAttachableFromHostGraph(
          end instanceof Attachable<?> detached ? detached : new ReferenceVertex(id),
          execution.graph());
    }
    throw new IllegalStateException(
        String.format(MUST_RESOLVE, name, side)
            + ". The provided value does not match any vertices in the graph");
  }
}
