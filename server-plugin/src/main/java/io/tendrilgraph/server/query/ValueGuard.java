package io.tendrilgraph.server.query;

import io.tendrilgraph.server.config.Safeguards;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.BulkSet;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.TraversalStrategyProxy;
import org.apache.tinkerpop.gremlin.process.traversal.util.ConnectiveP;
import org.apache.tinkerpop.gremlin.util.function.Lambda;
import org.jspecify.annotations.Nullable;

/** Walks bytecode or parameters from a client, and refuses what the safeguards do not allow. */
final class ValueGuard {
  private final Safeguards safeguards;
  private Query.Effect effect = Query.Effect.READS;
  private int calls;

  private ValueGuard(Safeguards safeguards) {
    this.safeguards = safeguards;
  }

  /** What a value may do to the graph, and how many steps and source calls it has in all. */
  record Findings(Query.Effect effect, int calls) {}

  static Findings check(Object value, Safeguards safeguards) {
    ValueGuard guard = new ValueGuard(safeguards);
    guard.visit(value, 0);
    return new Findings(guard.effect, guard.calls);
  }

  private void visit(@Nullable Object value, int depth) {
    if (depth > safeguards.maxNesting) {
      throw Fault.nestedTooDeep(safeguards.maxNesting);
    }
    if (value instanceof Bytecode bytecode) {
      visitSteps(bytecode, depth);
    } else if (value instanceof Lambda) {
      visitLambda();
    } else if (value instanceof Bytecode.Binding<?> binding) {
      visit(binding.value(), depth + 1);
    } else if (value instanceof TraversalStrategyProxy<?> strategy) {
      visitStrategy(strategy.getStrategyClass(), strategy.getConfiguration(), depth);
    } else if (value instanceof ConnectiveP<?> connective) {
      visitAll(connective.getPredicates(), depth);
    } else if (value instanceof P<?> predicate) {
      visit(predicate.getValue(), depth + 1);
    } else if (value instanceof Map<?, ?> map) {
      visitAll(map.keySet(), depth);
      visitAll(map.values(), depth);
    } else if (value instanceof BulkSet<?> bulked) {
      visitAll(bulked.asBulk().keySet(), depth);
    } else if (value instanceof Iterable<?> items) {
      visitAll(items, depth);
    }
  }

  private void visitAll(Iterable<?> values, int depth) {
    for (Object value : values) {
      visit(value, depth + 1);
    }
  }

  private void visitSteps(Bytecode bytecode, int depth) {
    for (Bytecode.Instruction step : bytecode.getInstructions()) {
      calls++;
      StepGuard.check(step.getOperator(), safeguards);
      if (Query.WRITING_STEPS.contains(step.getOperator())) {
        effect = Query.Effect.MAY_WRITE;
      }
      visitAll(Arrays.asList(step.getArguments()), depth);
    }
  }

  private void visitLambda() {
    if (!safeguards.allowGroovy) {
      throw Fault.refused(
          "Lambdas run arbitrary code, so they are off unless tendril.allowGroovy is set.");
    }
    effect = Query.Effect.MAY_WRITE;
  }

  /** GraphBinary takes the client's word for the class, and its static factory would be called. */
  private void visitStrategy(Class<?> type, Configuration configuration, int depth) {
    if (!TraversalStrategy.class.isAssignableFrom(type)) {
      throw Fault.refused(type.getName() + " is not a traversal strategy.");
    }
    configuration
        .getKeys()
        .forEachRemaining(key -> visit(configuration.getProperty(key), depth + 1));
  }
}
