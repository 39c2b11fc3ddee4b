package io.tendrilgraph.language;

import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.optimizer.rule.Rewrite;
import io.tendrilgraph.process.optimizer.rule.RewriteContext;
import io.tendrilgraph.process.optimizer.rule.Rule;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.step.TendrilNativeStep;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** Runs queries of any language on an optimiser that has one rule switched off. */
public final class RuleSwitch {
  private RuleSwitch() {}

  /**
   * Runs some queries once to see which rules they use, and then again without each of those.
   *
   * @return the rules that were switched off
   */
  public static Set<Class<?>> withoutEachRule(Graph graph, Consumer<GraphTraversalSource> queries) {
    Set<Class<?>> fired = new LinkedHashSet<>();
    List<Rule<?>> watched =
        Optimizer.STANDARD.rules().stream().<Rule<?>>map(rule -> watching(rule, fired)).toList();
    queries.accept(graph.traversal().withStrategies(new OptimizerStrategy(new Optimizer(watched))));
    for (Class<?> rule : fired) {
      try {
        queries.accept(
            graph
                .traversal()
                .withStrategies(new OptimizerStrategy(Optimizer.STANDARD.without(rule))));
      } catch (AssertionError differs) {
        throw new AssertionError(
            "Without " + rule.getSimpleName() + ": " + differs.getMessage(), differs);
      }
    }
    return fired;
  }

  private static <S extends Stage> Rule<S> watching(Rule<S> rule, Set<Class<?>> fired) {
    return new Rule<>(rule.target()) {
      @Override
      protected Rewrite apply(S stage, RewriteContext context) {
        Rewrite rewrite = rule.applyTo(stage, context);
        if (rewrite != null) {
          fired.add(rule.getClass());
        }
        return rewrite;
      }
    };
  }

  private static final class OptimizerStrategy
      extends AbstractTraversalStrategy<TraversalStrategy.FinalizationStrategy>
      implements TraversalStrategy.FinalizationStrategy {
    private final Optimizer optimizer;

    OptimizerStrategy(Optimizer optimizer) {
      this.optimizer = optimizer;
    }

    @Override
    public void apply(Traversal.Admin<?, ?> traversal) {
      TraversalHelper.getStepsOfAssignableClass(TendrilNativeStep.class, traversal)
          .forEach(step -> step.optimizeWith(optimizer));
    }
  }
}
