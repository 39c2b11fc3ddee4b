package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.AddEdge;
import io.tendrilgraph.process.plan.stage.AddVertex;
import io.tendrilgraph.process.plan.stage.Connect;
import io.tendrilgraph.process.plan.stage.Drop;
import io.tendrilgraph.process.plan.stage.NewIds;
import io.tendrilgraph.process.plan.stage.SetProperty;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Opens the stages that change the graph. */
public final class WriteOperators {
  private WriteOperators() {}

  public static void register(OperatorTable table) {
    table.stage(AddVertex.class, WriteOperators::addVertex);
    table.stage(AddEdge.class, WriteOperators::addEdge);
    table.stage(Connect.class, WriteOperators::connect);
    table.stage(SetProperty.class, WriteOperators::setProperty);
    table.stage(Drop.class, WriteOperators::drop);
  }

  private static Operator addVertex(AddVertex stage, Operator input, Scope scope, Demand demand) {
    return new WriteOperator(input, scope, stage.exprs()) {
      @Override
      void write(long cell, @Nullable PathNode path, @Nullable Object[] values, Batch out) {
        Vertex vertex =
            execution
                .graph()
                .addVertex(
                    withId(stage.ids(), keyValues(stage.keys(), values, T.label, stage.label())));
        execution.addMoved(out, vertex, 1, path);
      }
    };
  }

  private static Operator addEdge(AddEdge stage, Operator input, Scope scope, Demand demand) {
    Subquery search = new Subquery(stage.targets(), scope, Demand.EXACT);
    return new WriteOperator(input, scope, stage.exprs()) {
      private final List<Vertex> ends = new ArrayList<>();

      @Override
      void prepare() {
        ends.clear();
        RowReader found = new RowReader(search.from(Cells.VALUE, null, 1, null));
        while (found.advance()) {
          Vertex end = (Vertex) execution.element(found.cell());
          ends.addAll(Collections.nCopies(Math.toIntExact(found.bulk()), end));
        }
      }

      @Override
      void write(long cell, @Nullable PathNode path, @Nullable Object[] values, Batch out) {
        Vertex source = (Vertex) execution.element(cell);
        for (Vertex end : ends) {
          execution.addMoved(
              out, source.addEdge(stage.label(), end, keyValues(stage.keys(), values)), 1, path);
        }
      }
    };
  }

  private static Operator connect(Connect stage, Operator input, Scope scope, Demand demand) {
    return new WriteOperator(input, scope, stage.operands()) {
      @Override
      void write(long cell, @Nullable PathNode path, @Nullable Object[] values, Batch out) {
        Vertex source = (Vertex) Objects.requireNonNull(values[stage.keys().size()]);
        Vertex target = (Vertex) Objects.requireNonNull(values[stage.keys().size() + 1]);
        execution.addMoved(
            out,
            source.addEdge(
                stage.label(),
                target,
                withId(
                    stage.ids(),
                    keyValues(stage.keys(), Arrays.copyOf(values, stage.keys().size())))),
            1,
            path);
      }
    };
  }

  private static Operator setProperty(
      SetProperty stage, Operator input, Scope scope, Demand demand) {
    return new WriteOperator(input, scope, stage.operands()) {
      @Override
      void write(long cell, @Nullable PathNode path, @Nullable Object[] values, Batch out) {
        Element element = execution.element(cell);
        if (stage.expr() == null) {
          IteratorUtils.list(element.properties(stage.key())).forEach(Property::remove);
        } else if (element instanceof Vertex vertex) {
          vertex.property(VertexProperty.Cardinality.single, stage.key(), values[0]);
        } else {
          element.property(stage.key(), values[0]);
        }
        out.add(cell, null, 1, path);
      }
    };
  }

  private static Operator drop(Drop stage, Operator input, Scope scope, Demand demand) {
    return new WriteOperator(input, scope, List.of()) {
      @Override
      void write(long cell, @Nullable PathNode path, @Nullable Object[] values, Batch out) {
        if (isThere(execution, cell)) {
          execution.element(cell).remove();
        }
      }
    };
  }

  /** The keys and values of a new element, with its id if it needs one. */
  private static @Nullable Object[] withId(NewIds ids, @Nullable Object[] keyValues) {
    if (ids == NewIds.NUMBERS) {
      return keyValues;
    }
    @Nullable Object[] all = Arrays.copyOf(keyValues, keyValues.length + 2);
    all[keyValues.length] = T.id;
    all[keyValues.length + 1] = UUID.randomUUID().toString();
    return all;
  }
}
