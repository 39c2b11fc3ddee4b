package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.OneBatchOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.effect.Cap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.SideEffectCapable;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Cap}. */
final class CapOperator extends OneBatchOperator {
  private final List<String> names;
  private final Operator input;
  private final Execution execution;

  CapOperator(Cap stage, Operator input, Scope scope, Demand demand) {
    super(input);
    this.input = input;
    names = stage.names();
    execution = scope.execution();
  }

  @Override
  protected Batch make() {
    input.count();
    Batch out = new Batch();
    execution.addMoved(out, names.size() == 1 ? finish(names.get(0)) : finishAll(), 1, null);
    return out;
  }

  private Map<String, @Nullable Object> finishAll() {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (String name : names) {
      if (execution.sideEffects().exists(name)) {
        values.put(name, finish(name));
      }
    }
    return values;
  }

  /** A stock step that has filled the side effect may have a last reduction to make. */
  private @Nullable Object finish(String name) {
    Object value = execution.sideEffects().get(name);
    SideEffectCapable<Object, Object> writer = stockWriter(name, execution.query());
    if (writer != null) {
      value = writer.generateFinalResult(value);
      execution.sideEffects().set(name, value);
    }
    return value;
  }

  @SuppressWarnings("unchecked") // A traversal's types are never checked at run time.
  private static @Nullable SideEffectCapable<Object, Object> stockWriter(
      String name, Traversal.Admin<?, ?> query) {
    for (SideEffectCapable<?, ?> step :
        TraversalHelper.getStepsOfAssignableClassRecursively(SideEffectCapable.class, query)) {
      if (name.equals(step.getSideEffectKey())) {
        return (SideEffectCapable<Object, Object>) step;
      }
    }
    return null;
  }
}
