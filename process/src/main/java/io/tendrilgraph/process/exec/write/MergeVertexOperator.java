package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.write.MergeElement;
import java.util.Arrays;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.CardinalityValueTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeVertexStep;
import org.jspecify.annotations.Nullable;

/** Runs {@code mergeV()}. */
final class MergeVertexOperator extends MergeOperator {
  MergeVertexOperator(MergeElement stage, Operator input, Scope scope) {
    super(stage, input, scope);
  }

  @Override
  protected void validate(Map<?, ?> map, boolean forMatch) {
    MergeVertexStep.validateMapInput(map, forMatch);
  }

  @Override
  protected Map<?, ?> resolve(Map<?, ?> map) {
    return map;
  }

  @Override
  protected long create(Map<?, ?> map) {
    @Nullable Object[] pairs = new Object[2 * map.size()];
    int length = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (!(entry.getValue() instanceof CardinalityValueTraversal)) {
        pairs[length++] = entry.getKey();
        pairs[length++] = entry.getValue();
      }
    }
    if (length == pairs.length) {
      return writer.createVertex(pairs);
    }
    long vertex = writer.createVertex(Arrays.copyOf(pairs, length));
    map.forEach(
        (key, value) -> {
          if (key instanceof String name && value instanceof CardinalityValueTraversal) {
            update(vertex, name, value);
          }
        });
    return vertex;
  }

  @Override
  protected void update(long cell, String key, @Nullable Object value) {
    if (value instanceof CardinalityValueTraversal given) {
      writer.putProperty(
          cell, null, given.getCardinality(), key, given.getValue(), GraphWriter.NO_VALUES);
    } else {
      writer.putProperty(cell, null, null, key, value, GraphWriter.NO_VALUES);
    }
  }
}
