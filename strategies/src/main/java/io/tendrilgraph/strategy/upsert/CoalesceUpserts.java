package io.tendrilgraph.strategy.upsert;

import io.tendrilgraph.process.plan.upsert.Search;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Mutating;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TraversalFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WhereTraversalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddEdgeStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddVertexStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CoalesceStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.FoldStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.UnfoldStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.IdentityStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ReducingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;

/**
 * Marks the upserts that are written with {@code coalesce}.
 *
 * <pre>
 * V().has(..).fold().coalesce(unfold(), addV())
 * V().has(..).fold().coalesce(unfold(), LookupMissedStep.addV())
 *
 * coalesce(inE().where(..), addE())
 * coalesce(LookupStartStep.inE().where(..), LookupMissedStep.addE())
 * </pre>
 */
final class CoalesceUpserts {
  private CoalesceUpserts() {}

  static void mark(CoalesceStep<?, ?> coalesce) {
    List<List<Step<?, ?>>> lookups = new ArrayList<>();
    for (Traversal.Admin<?, ?> branch : coalesce.getLocalChildren()) {
      if (TraversalHelper.anyStepRecursively(CoalesceUpserts::creates, branch)) {
        lookups.forEach(lookup -> mark(lookup, branch));
        lookups.clear();
      }
      List<Step<?, ?>> lookup = lookupOf(coalesce, branch);
      if (!lookup.isEmpty()) {
        lookups.add(lookup);
      }
    }
  }

  private static boolean creates(Step<?, ?> step) {
    return step instanceof AddVertexStepContract
        || step instanceof AddEdgeStepContract
        || step instanceof MergeStepContract;
  }

  private static void mark(List<Step<?, ?>> lookup, Traversal.Admin<?, ?> creating) {
    Search search = SearchReader.read(lookup);
    Step<?, ?> source = lookup.get(0);
    String key = null;
    if (search.hasOperands()
        && !(source instanceof GraphStepContract<?, ?> graphStep && graphStep.isStartStep())) {
      key = positionOf(source) + "/" + positionOf(creating.getParent().asStep());
      Traversal.Admin<?, ?> around = source.getTraversal();
      around.addStep(indexOf(source), new LookupStartStep<>(around, search, key));
    }
    creating.addStep(0, new LookupMissedStep<>(creating, search, key));
  }

  /** Tells a step from the others of its query, and is the same in every query of that shape. */
  @SuppressWarnings("ReferenceEquality") // Two children may be alike.
  private static String positionOf(Step<?, ?> step) {
    Traversal.Admin<?, ?> owner = step.getTraversal();
    if (owner.isRoot()) {
      return String.valueOf(indexOf(step));
    }
    List<Traversal.Admin<Object, Object>> siblings =
        new ArrayList<>(owner.getParent().getLocalChildren());
    siblings.addAll(owner.getParent().getGlobalChildren());
    int child = 0;
    while (child < siblings.size() && siblings.get(child) != owner) {
      child++;
    }
    return positionOf(owner.getParent().asStep()) + "." + child + "." + indexOf(step);
  }

  /** By identity: TinkerPop's own search takes equal steps for each other. */
  @SuppressWarnings("ReferenceEquality")
  static int indexOf(Step<?, ?> step) {
    int index = 0;
    while (step.getTraversal().getSteps().get(index) != step) {
      index++;
    }
    return index;
  }

  /** The steps whose finding nothing leaves a branch empty, from their source on; or none. */
  private static List<Step<?, ?>> lookupOf(
      CoalesceStep<?, ?> coalesce, Traversal.Admin<?, ?> branch) {
    if (!(branch.getStartStep() instanceof UnfoldStep)) {
      return lookupIn(SearchReader.stepsOf(branch));
    }
    Step<?, ?> before = coalesce.getPreviousStep();
    while (before instanceof NoOpBarrierStep || before instanceof IdentityStep) {
      before = before.getPreviousStep();
    }
    if (!(before instanceof FoldStep<?, ?> fold && fold.isListFold())) {
      return List.of();
    }
    List<Step<?, ?>> lookup =
        new ArrayList<>(
            fromLastSource(
                SearchReader.stepsOf(coalesce.getTraversal()).subList(0, indexOf(fold))));
    if (!lookup.isEmpty()) {
      SearchReader.stepsOf(branch).stream().skip(1).forEach(lookup::add);
    }
    return lookup;
  }

  /** What a branch does once it has begun to write is no part of its lookup. */
  private static List<Step<?, ?>> lookupIn(List<Step<?, ?>> branch) {
    List<Step<?, ?>> reads =
        branch.stream().takeWhile(step -> !(step instanceof Mutating)).toList();
    List<Step<?, ?>> lookup = fromLastSource(reads);
    if (lookup.isEmpty()) {
      for (Step<?, ?> step : reads) {
        if (step instanceof TraversalFilterStep || step instanceof WhereTraversalStep) {
          return lookupIn(SearchReader.stepsOf(((TraversalParent) step).getLocalChildren().get(0)));
        }
      }
    }
    return lookup;
  }

  private static List<Step<?, ?>> fromLastSource(List<Step<?, ?>> steps) {
    for (int i = steps.size() - 1; i >= 0 && !(steps.get(i) instanceof ReducingBarrierStep); i--) {
      if (SearchReader.isSource(steps.get(i))) {
        return steps.subList(i, steps.size());
      }
    }
    return List.of();
  }
}
