package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.write.PutProperty;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;
import org.jspecify.annotations.Nullable;

/** Runs a {@link PutProperty}. */
final class PutPropertyOperator extends RowWriteOperator {
  private final @Nullable Cardinality cardinality;
  private final Operand key;
  private final Operand content;
  private final Operand[] meta;

  PutPropertyOperator(PutProperty stage, Operator input, Scope scope, Demand demand) {
    super(input, scope);
    cardinality = stage.cardinality();
    key = new Operand(stage.key(), scope);
    content = new Operand(stage.value(), scope);
    meta = Operand.all(stage.meta(), scope);
  }

  @Override
  protected void write(Batch rows, int row) {
    long cell = rows.cell(row);
    Object value = rows.value(row);
    PathNode path = rows.path(row);
    Object givenKey = key.object(cell, value, path);
    if (givenKey instanceof T token) {
      throw new IllegalStateException("T." + token.name() + " is immutable on existing elements");
    }
    String name = (String) givenKey;
    Object written = content.object(cell, value, path);
    @Nullable Object[] metaPairs = Operand.objects(meta, 0, cell, value, path);
    if (cardinality != null && !Cells.isVertex(cell)) {
      Element element = (Element) Objects.requireNonNull(execution.object(cell, value));
      if (!(element instanceof Vertex)) {
        throw new IllegalStateException(
            "Property cardinality can only be set for a Vertex but the traversal encountered "
                + element.getClass().getSimpleName()
                + " for key: "
                + name);
      }
    }
    writer.putProperty(cell, value, cardinality, name, written, metaPairs);
  }
}
