package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.write.MergeElement;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.tinkerpop.gremlin.process.traversal.Merge;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeEdgeStep;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Runs {@code mergeE()}. Its errors are worded as the stock step's. */
final class MergeEdgeOperator extends MergeOperator {
  private final @Nullable Operand outVertex;
  private final @Nullable Operand inVertex;

  MergeEdgeOperator(MergeElement stage, Operator input, Scope scope) {
    super(stage, input, scope);
    outVertex = optional(stage.outVertex(), scope);
    inVertex = optional(stage.inVertex(), scope);
  }

  @Override
  protected void validate(Map<?, ?> map, boolean forMatch) {
    MergeEdgeStep.validateMapInput(map, forMatch);
  }

  @Override
  protected Map<?, ?> resolve(Map<?, ?> map) {
    Map<Object, @Nullable Object> resolved = new LinkedHashMap<>(map);
    resolve(resolved, Direction.OUT, Merge.outV, outVertex);
    resolve(resolved, Direction.IN, Merge.inV, inVertex);
    return resolved;
  }

  private void resolve(
      Map<Object, @Nullable Object> map, Direction side, Merge token, @Nullable Operand option) {
    Object end = map.get(side);
    if (end == token) {
      if (option == null) {
        throw new IllegalArgumentException(
            "option(" + token + ") must be specified if it is used for " + side);
      }
      map.put(side, idOf(option.object(input.cell(), input.value(), input.path())));
    } else if (end instanceof Vertex vertex) {
      map.put(side, vertex.id());
    }
  }

  private Object idOf(@Nullable Object option) {
    if (option instanceof Vertex vertex) {
      return vertex.id();
    }
    if (!(option instanceof Map<?, ?> search)) {
      throw new IllegalArgumentException("Vertex could not be resolved from mergeE: " + option);
    }
    Refs found = new Refs();
    finder.find(ElementKind.VERTEX, search, found);
    if (found.size() == 0) {
      throw new NoSuchElementException("No vertex matches " + search);
    }
    return execution.reader().id(ElementKind.VERTEX, found.get(0));
  }

  @Override
  protected long create(Map<?, ?> map) {
    if (!map.containsKey(Direction.OUT)) {
      throw new IllegalArgumentException(
          "Out Vertex not specified in onCreate - edge cannot be created");
    }
    if (!map.containsKey(Direction.IN)) {
      throw new IllegalArgumentException(
          "In Vertex not specified in onCreate - edge cannot be created");
    }
    ElementRef from = vertex(map.get(Direction.OUT));
    ElementRef to = vertex(map.get(Direction.IN));
    String label = (String) map.get(T.label);
    @Nullable Object[] pairs = new Object[2 * (map.size() - (label == null ? 2 : 3))];
    int length = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (!(entry.getKey() instanceof Direction) && entry.getKey() != T.label) {
        pairs[length++] = entry.getKey();
        pairs[length++] = entry.getValue();
      }
    }
    return writer.createEdge(label == null ? Edge.DEFAULT_LABEL : label, from, to, pairs);
  }

  private ElementRef vertex(@Nullable Object id) {
    long ref = execution.graph().resolve(execution.reader(), ElementKind.VERTEX, id);
    if (ref == GraphReader.NONE) {
      throw new IllegalArgumentException("Vertex id could not be resolved from mergeE: " + id);
    }
    return new ElementRef(Cells.of(ElementKind.VERTEX, ref));
  }

  @Override
  protected void update(long cell, String key, @Nullable Object value) {
    writer.putProperty(cell, null, null, key, value, GraphWriter.NO_VALUES);
  }
}
