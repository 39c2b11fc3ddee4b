package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.stage.AddEdge;
import io.tendrilgraph.process.plan.stage.AddVertex;
import io.tendrilgraph.process.plan.stage.Drop;
import io.tendrilgraph.process.plan.stage.SetProperty;
import io.tendrilgraph.process.plan.write.CreateEdge;
import io.tendrilgraph.process.plan.write.CreateVertex;
import io.tendrilgraph.process.plan.write.MergeElement;
import io.tendrilgraph.process.plan.write.PutProperty;
import io.tendrilgraph.process.plan.write.Remove;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;

/** Opens the stages that change the graph. */
public final class WriteOperators {
  private WriteOperators() {}

  public static void register(OperatorTable table) {
    table.stage(AddVertex.class, WriteOperators::addVertex);
    table.stage(AddEdge.class, WriteOperators::addEdge);
    table.stage(SetProperty.class, WriteOperators::setProperty);
    table.stage(Drop.class, WriteOperators::drop);
    table.stage(CreateVertex.class, CreateVertexOperator::new);
    table.stage(CreateEdge.class, CreateEdgeOperator::new);
    table.stage(PutProperty.class, PutPropertyOperator::new);
    table.stage(Remove.class, WriteOperators::remove);
    table.stage(MergeElement.class, MergeOperator::open);
    UpsertOperators.register(table);
  }

  private static Operator remove(Remove stage, Operator input, Scope scope, Demand demand) {
    GraphWriter writer = new GraphWriter(scope.execution());
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      protected void change(Batch rows) {
        for (int row = 0; row < rows.size(); row++) {
          writer.drop(rows.cell(row), rows.value(row));
        }
        rows.clear();
      }
    };
  }

  private static Operator addVertex(AddVertex stage, Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    GraphWriter writer = new GraphWriter(execution);
    return new WriteOperator(
        input,
        scope,
        stage.values(),
        List.of(),
        (cell, path, operands, out) -> {
          long vertex =
              writer.addVertex(
                  stage.label(), GraphWriter.newId(stage.ids()), stage.keys(), operands);
          out.add(vertex, null, 1, execution.moved(path, vertex, null));
        });
  }

  private static Operator addEdge(AddEdge stage, Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    GraphWriter writer = new GraphWriter(execution);
    int ends = stage.values().size();
    return new WriteOperator(
        input,
        scope,
        stage.values(),
        List.of(stage.from(), stage.to()),
        (cell, path, operands, out) -> {
          long from = execution.cellOf(operands[ends]);
          Object to = operands[ends + 1];
          for (Object target : to instanceof List<?> many ? many : Collections.singletonList(to)) {
            long edge =
                writer.addEdge(
                    stage.label(),
                    from,
                    execution.cellOf(target),
                    GraphWriter.newId(stage.ids()),
                    stage.keys(),
                    operands);
            out.add(edge, null, 1, execution.moved(path, edge, null));
          }
        });
  }

  private static Operator setProperty(
      SetProperty stage, Operator input, Scope scope, Demand demand) {
    GraphWriter writer = new GraphWriter(scope.execution());
    Expr value = stage.value();
    return new WriteOperator(
        input,
        scope,
        value == null ? List.of() : List.of(value),
        List.of(),
        (cell, path, operands, out) -> {
          if (value == null) {
            writer.removeProperty(cell, stage.key());
          } else {
            writer.setProperty(cell, Cardinality.single, stage.key(), operands[0]);
          }
          out.add(cell, null, 1, path);
        });
  }

  private static Operator drop(Drop stage, Operator input, Scope scope, Demand demand) {
    GraphWriter writer = new GraphWriter(scope.execution());
    return new WriteOperator(
        input, scope, List.of(), List.of(), (cell, path, operands, out) -> writer.remove(cell));
  }
}
