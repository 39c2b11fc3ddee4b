package io.tendrilgraph.strategy.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.ChooseStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.LocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.UnionStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.AndStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.ConnectiveStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.FilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.NotStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.OrStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TraversalFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WhereTraversalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CoalesceStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MatchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ProjectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalFlatMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.InjectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ReducingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.SupplyingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Graph;

/**
 * The labels that the traversers which reach a step have.
 *
 * @param certain those that each of them has
 * @param possible those that any of them may have
 * @param inLoop whether the step is inside a {@code repeat()}, whose later passes are not looked at
 */
record EarlierLabels(Set<String> certain, Set<String> possible, boolean inLoop) {
  /** Parents whose children begin from the traverser itself, with its path. */
  private static final Set<Class<?>> PASS_PATHS_IN =
      Set.of(
          UnionStep.class,
          ChooseStep.class,
          CoalesceStep.class,
          OptionalStep.class,
          LocalStep.class,
          TraversalFilterStep.class,
          NotStep.class,
          AndStep.class,
          OrStep.class,
          WhereTraversalStep.class,
          TraversalMapStep.class,
          TraversalFlatMapStep.class,
          ProjectStep.class,
          MatchStep.class);

  static EarlierLabels of(Step<?, ?> target) {
    Set<String> certain = new HashSet<>();
    Set<String> possible = new HashSet<>();
    boolean kept = true;
    boolean inLoop = false;
    for (Step<?, ?> level = target; !(level instanceof EmptyStep); ) {
      for (Step<?, ?> step = level.getPreviousStep();
          !(step instanceof EmptyStep);
          step = step.getPreviousStep()) {
        addPossible(step, possible);
        if (kept) {
          addCertain(step, certain);
        }
        kept = kept && !mayBeginNewPaths(step);
      }
      level = level.getTraversal().getParent().asStep();
      kept = kept && PASS_PATHS_IN.contains(level.getClass());
      inLoop |= level instanceof RepeatStep;
      if (level instanceof MatchStep<?, ?> outer) {
        addVariables(outer, possible);
      }
    }
    certain.removeIf(Graph.Hidden::isHidden);
    return new EarlierLabels(certain, possible, inLoop);
  }

  private static void addCertain(Step<?, ?> step, Set<String> labels) {
    labels.addAll(step.getLabels());
    if (step instanceof MatchStep.MatchStartStep start) {
      start.getSelectKey().ifPresent(labels::add);
    } else if (step instanceof MatchStep<?, ?> match
        && !TraversalHelper.anyStepRecursively(EarlierLabels::isOr, match)) {
      addVariables(match, labels);
    }
  }

  private static boolean isOr(Step<?, ?> step) {
    return step instanceof MatchStep<?, ?> match
        && match.getConnective() == ConnectiveStep.Connective.OR;
  }

  private static void addPossible(Step<?, ?> step, Set<String> labels) {
    labels.addAll(step.getLabels());
    if (step instanceof MatchStep<?, ?> match) {
      addVariables(match, labels);
    }
    if (step instanceof TraversalParent parent && !(step instanceof FilterStep)) {
      List<Traversal.Admin<?, ?>> children = new ArrayList<>(parent.getLocalChildren());
      children.addAll(parent.getGlobalChildren());
      for (Traversal.Admin<?, ?> child : children) {
        child.getSteps().forEach(inner -> addPossible(inner, labels));
      }
    }
  }

  private static void addVariables(MatchStep<?, ?> match, Set<String> labels) {
    labels.addAll(match.getMatchStartLabels());
    labels.addAll(match.getMatchEndLabels());
  }

  private static boolean mayBeginNewPaths(Step<?, ?> step) {
    boolean passesPathsOut =
        step instanceof LocalStep
            || step instanceof OptionalStep
            || (step instanceof TraversalParent parent
                && !(step instanceof MatchStep)
                && !parent.getGlobalChildren().isEmpty());
    return beginsNewPaths(step)
        || (passesPathsOut
            && TraversalHelper.anyStepRecursively(
                EarlierLabels::beginsNewPaths, (TraversalParent) step));
  }

  private static boolean beginsNewPaths(Step<?, ?> step) {
    return step instanceof ReducingBarrierStep
        || step instanceof SupplyingBarrierStep
        || step instanceof InjectStep;
  }
}
