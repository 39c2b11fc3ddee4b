package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.PhysicalPlanner;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.ProfilingOperator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.stream.RowFailedException;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.TraverserRules;
import io.tendrilgraph.structure.RefGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.OrderGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.FailStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ProfileStep;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.RequirementsStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.util.FastNoSuchElementException;
import org.apache.tinkerpop.gremlin.process.traversal.util.MutableMetrics;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;

/**
 * The running operators of adjacent native steps: traversers in, batches between, traversers out.
 */
final class Chain<E> {
  private final Traversal.Admin<?, ?> traversal;
  private final Execution execution;
  private final TraverserInput input;
  private final RowReader results;
  private final TraverserMaker<E> maker;

  Chain(TendrilNativeStep<?, E> last) {
    traversal = last.getTraversal();
    Traversal.Admin<?, ?> root = TraversalHelper.getRootTraversal(traversal);
    RefGraph graph = graphOf(root);
    List<TendrilNativeStep<?, ?>> steps = endingAt(last);
    Tracking tracking = last.tracking();
    Scope scope =
        PhysicalPlanner.begin(
            graph,
            tracking,
            budgetOwner(root, last).budget(graph),
            new RuntimeOptimizer(last.optimizer()));
    execution = scope.execution();
    execution.runAs(root);
    execution.follow(TraverserRules.of(root));

    input =
        new TraverserInput(
            steps.get(steps.size() - 1).getStarts(),
            execution,
            LoopCounters.areNeededIn(traversal));
    Operator operator = input;
    for (int i = steps.size() - 1; i >= 0; i--) {
      TendrilNativeStep<?, ?> step = steps.get(i);
      MutableMetrics metrics =
          step.getNextStep() instanceof ProfileStep<?> profile
              ? profile.getMetrics().orElse(null)
              : null;
      operator =
          open(
              step.optimizedPlan(tracking),
              operator,
              scope.reportingTo(metrics),
              step.usage(tracking).demand());
      if (metrics != null && i > 0) {
        // Rows bypass the profile step between two native ones, so its metrics are kept here.
        operator = new ProfilingOperator(operator, metrics);
      }
    }
    results = new RowReader(operator);
    boolean pathIsRead =
        traversal != root
            || last != root.getEndStep()
            || (tracking != Tracking.NOTHING && sorts(root))
            || (tracking == Tracking.PATH
                && root.getStrategies().getStrategy(RequirementsStrategy.class).isPresent());
    if (!pathIsRead && operator instanceof ExpandingOperator expanding) {
      expanding.withoutPaths();
    }
    maker = new TraverserMaker<>(traversal, execution, pathIsRead);
  }

  Traverser.Admin<E> next() {
    // A value that is already in hand needs no transaction.
    if (!results.hasValueInHand() || maker.makesPaths()) {
      execution.resume();
    }
    while (advance()) {
      long cell = results.cell();
      // The caller may have dropped an element since it was read ahead.
      if (cell == Cells.VALUE || execution.reader().isLive(Cells.kind(cell), Cells.ref(cell))) {
        Traverser.Admin<E> made = maker.make(cell, results.value(), results.bulk(), results.path());
        Traverser.Admin<?> origin = input.pausedAfter();
        if (origin != null) {
          LoopCounters.copy(origin, made);
        }
        return made;
      }
    }
    throw FastNoSuchElementException.instance();
  }

  private boolean advance() {
    try {
      while (!results.advance()) {
        if (!input.goOn()) {
          return false;
        }
      }
      return true;

    } catch (RowFailedException failed) {
      Batch rows = failed.rows();
      Traverser.Admin<E> traverser =
          new TraverserMaker<E>(traversal, execution, /* stepsFollow= */ true)
              .make(rows.cell(0), rows.value(0), rows.bulk(0), rows.path(0));
      throw new FailStep.FailException(traversal, traverser, failed.getMessage(), Map.of());
    }
  }

  void reset() {
    results.reset();
  }

  static RefGraph graphOf(Traversal.Admin<?, ?> traversal) {
    if (traversal.getGraph().orElse(null) instanceof RefGraph graph) {
      return graph;
    }
    throw new IllegalStateException("Native steps run on a Tendril graph only: " + traversal);
  }

  /** A step of one stage has metrics of its own already, and only that stage's parts need more. */
  private static Operator open(Plan plan, Operator input, Scope scope, Demand demand) {
    return plan.stages().size() == 1
        ? scope.open(plan.stages().get(0), input, demand)
        : scope.open(plan, input, demand);
  }

  /**
   * The steps of the chain, last first. A label on a step needs a traverser, so it ends a chain.
   */
  private static List<TendrilNativeStep<?, ?>> endingAt(TendrilNativeStep<?, ?> last) {
    List<TendrilNativeStep<?, ?>> steps = new ArrayList<>();
    Step<?, ?> step = last;
    while (step instanceof TendrilNativeStep<?, ?> link
        && (steps.isEmpty() || link.getLabels().isEmpty())) {
      steps.add(link);
      step = link.getPreviousStep();
      if (step instanceof ProfileStep) {
        step = step.getPreviousStep();
      }
    }
    return steps;
  }

  /**
   * Gremlin Server merges equal traversers wherever they stand. In a sorted answer their paths must
   * keep them apart, as they do after stock steps.
   */
  private static boolean sorts(Traversal.Admin<?, ?> root) {
    return TraversalHelper.anyStepRecursively(
        step ->
            step instanceof OrderGlobalStep
                || (step instanceof TendrilNativeStep<?, ?> own && own.sorts()),
        root);
  }

  /** All chains of a query charge the budget of its first native step. */
  private static TendrilNativeStep<?, ?> budgetOwner(
      Traversal.Admin<?, ?> root, TendrilNativeStep<?, ?> otherwise) {
    for (Step<?, ?> step : root.getSteps()) {
      if (step instanceof TendrilNativeStep<?, ?> first) {
        return first;
      }
    }
    return otherwise;
  }
}
