package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.write.CreateVertex;
import io.tendrilgraph.process.value.PathNode;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/** Runs a {@link CreateVertex}. */
final class CreateVertexOperator extends RowWriteOperator {
  private final Operand label;
  private final Operand[] keyValues;
  private final boolean isStart;

  CreateVertexOperator(CreateVertex stage, Operator input, Scope scope, Demand demand) {
    super(input, scope);
    label = new Operand(stage.label(), scope);
    keyValues = Operand.all(stage.keyValues(), scope);
    isStart = stage.isStart();
  }

  @Override
  protected void write(Batch rows, int row) {
    long cell = rows.cell(row);
    Object value = isStart ? (Object) false : rows.value(row);
    PathNode path = rows.path(row);
    Object name = label.object(cell, value, path);
    @Nullable Object[] pairs = Operand.objects(keyValues, 2, cell, value, path);
    pairs[keyValues.length] = T.label;
    pairs[keyValues.length + 1] = name;
    move(rows, row, writer.createVertex(pairs));
  }
}
