package io.tendrilgraph.strategy.reference;

import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.AbstractLambdaTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.IdentityTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ValueTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.BranchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.ChooseStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.LocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DropStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.FilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TailGlobalStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WhereTraversalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddEdgeStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CoalesceStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeOtherVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ElementMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ElementStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PathStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertyMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectOneStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalFlatMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.AddPropertyStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.AggregateStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.IdentityStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SideEffectBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.CollectingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ComputerAwareStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** What steps do with the object that they are given. */
enum ElementUse {
  /** They read or change what only a live element has. */
  NEEDS,
  /** They may hand it on as it is. */
  PASSES,
  /** They go on with something else. */
  LEAVES;

  /** Whether a later step needs this step's result to be a live element. */
  static boolean follows(Step<?, ?> step) {
    ElementUse rest = from(step.getNextStep());
    if (rest != PASSES) {
      return rest == NEEDS;
    }
    Traversal.Admin<?, ?> child = step.getTraversal();
    Step<?, ?> parent = child.getParent().asStep();
    if (!isOutput(parent, child)) {
      return false;
    }
    return (parent instanceof RepeatStep && of(parent) == NEEDS) || follows(parent);
  }

  /** The use by a step and those after it in its own traversal. */
  private static ElementUse from(Step<?, ?> first) {
    for (Step<?, ?> step = first; !(step instanceof EmptyStep); step = step.getNextStep()) {
      ElementUse use = of(step);
      if (use != PASSES) {
        return use;
      }
    }
    return PASSES;
  }

  private static ElementUse ofChild(Traversal.Admin<?, ?> child) {
    if (child instanceof ValueTraversal) {
      return NEEDS;
    }
    return (child instanceof AbstractLambdaTraversal && !(child instanceof IdentityTraversal))
        ? LEAVES
        : from(child.getStartStep());
  }

  private static ElementUse of(Step<?, ?> step) {
    if (needsElement(step)) {
      return NEEDS;
    }
    if (step instanceof SelectOneStep || step instanceof SelectStep || step instanceof PathStep) {
      // Their by() is for other objects.
      return LEAVES;
    }
    boolean passes = handsOn(step);
    if (step instanceof TraversalParent parent) {
      List<Traversal.Admin<Object, Object>> children = new ArrayList<>(parent.getLocalChildren());
      children.addAll(parent.getGlobalChildren());
      for (Traversal.Admin<?, ?> child : children) {
        ElementUse use = ofChild(child);
        if (use == NEEDS) {
          return NEEDS;
        }
        passes |= use == PASSES && isOutput(step, child);
      }
    }
    return passes ? PASSES : LEAVES;
  }

  @SuppressWarnings("ReferenceEquality") // Two children may be alike.
  private static boolean isOutput(Step<?, ?> parent, Traversal.Admin<?, ?> child) {
    return outputs(parent).stream().anyMatch(output -> output == child);
  }

  /** The children whose results are the step's own. */
  private static List<Traversal.Admin<Object, Object>> outputs(Step<?, ?> step) {
    if (step instanceof BranchStep || step instanceof RepeatStep) {
      return ((TraversalParent) step).getGlobalChildren();
    }
    return step instanceof CoalesceStep
            || step instanceof OptionalStep
            || step instanceof LocalStep
            || step instanceof TraversalMapStep
            || step instanceof TraversalFlatMapStep
        ? ((TraversalParent) step).getLocalChildren()
        : List.of();
  }

  private static boolean needsElement(Step<?, ?> step) {
    if (step instanceof HasStep<?> has) {
      // A reference knows its own tokens, whose keys are hidden ones.
      return has.getHasContainers().stream()
          .anyMatch(test -> test.getKey() != null && !Graph.Hidden.isHidden(test.getKey()));
    }
    return step instanceof VertexStepContract
        || step instanceof EdgeVertexStep
        || step instanceof EdgeOtherVertexStep
        || step instanceof ElementStep
        || step instanceof PropertiesStep
        || step instanceof PropertyMapStep
        || step instanceof ElementMapStep
        || step instanceof AddPropertyStepContract
        || step instanceof AddEdgeStepContract
        || step instanceof DropStep;
  }

  private static boolean handsOn(Step<?, ?> step) {
    if (step instanceof WhereTraversalStep.WhereStartStep<?> start) {
      return start.getScopeKeys().isEmpty();
    }
    return step instanceof FilterStep
        || step instanceof RangeGlobalStepContract
        || step instanceof TailGlobalStepContract
        || step instanceof NoOpBarrierStep
        || step instanceof CollectingBarrierStep
        || step instanceof SideEffectStep
        || step instanceof SideEffectBarrierStep
        || step instanceof AggregateStep
        || step instanceof IdentityStep
        || step instanceof OptionalStep
        || step instanceof ChooseStep
        || step instanceof RepeatStep
        || step instanceof RepeatStep.RepeatEndStep
        || step instanceof ComputerAwareStep.EndStep;
  }
}
