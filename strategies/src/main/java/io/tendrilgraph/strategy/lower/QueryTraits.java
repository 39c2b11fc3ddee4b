package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.value.TraverserRules;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.VertexComputing;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.ProfileSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.jspecify.annotations.Nullable;

/** What a whole query does that limits how far its steps may run ahead of each other. */
public final class QueryTraits {
  private boolean onComputer;
  private boolean profiled;
  private boolean labelled;
  private boolean mayWrite;

  private boolean changesAnything;
  private boolean loops;

  private final @Nullable TraverserRules rules;
  private final boolean tracksPaths;
  private final List<Step<?, ?>> stockSpan;
  private final Set<Step<?, ?>> resumeWrites;

  public QueryTraits(Traversal.Admin<?, ?> root) {
    inspect(root);
    resumeWrites = mayWrite ? ResumedWrites.stepsOf(root) : Set.of();
    rules = TraverserRules.of(root);
    boolean mergesShow = rules != null && rules.mergesShow();
    tracksPaths = root.getTraverserRequirements().contains(TraverserRequirement.PATH);
    stockSpan = loops ? LoopTraces.stockSpan(root, mergesShow) : List.of();
  }

  private void inspect(Traversal.Admin<?, ?> traversal) {
    for (Step<?, ?> step : traversal.getSteps()) {
      labelled |= !step.getLabels().isEmpty();

      Footprint footprint = StepFootprints.own(step);
      changesAnything |= footprint.changesAnything();
      mayWrite |= footprint.changes(Footprint.Part.WRITES);
      if (!Lowerings.knows(step) && !Lowerings.endsChild(step)) {
        inspectStock(step);
      }
      if (step instanceof TraversalParent parent) {
        loops |= step instanceof RepeatStep;

        parent.getLocalChildren().forEach(this::inspect);
        parent.getGlobalChildren().forEach(this::inspect);
      }
    }
  }

  private void inspectStock(Step<?, ?> step) {
    profiled |= step instanceof ProfileSideEffectStep;
    onComputer |= step instanceof VertexComputing;
  }

  public boolean hasLabels() {
    return labelled;
  }

  public boolean isProfiled() {
    return profiled;
  }

  public boolean runsOnComputer() {
    return onComputer;
  }

  /** Whether the query writes, or runs code that could. Reading ahead would then be seen. */
  public boolean mayWrite() {
    return mayWrite;
  }

  /** Whether a step must stay stock for what is around it, whether or not it has a native form. */
  public boolean keepsStock(Step<?, ?> step) {
    if (mayWrite
        && LoopTraces.holds(
            step, part -> WriteLowering.limitsWritesInArm(part) || resumeWrites.contains(part))) {
      return true;
    }
    if (rules != null
        && LoopTraces.holds(step, part -> SackLowering.needsTraversers(part, rules))) {
      return true;
    }
    if (!loops) {
      return false;
    }
    Step<?, ?> outermost = step;
    while (!outermost.getTraversal().isRoot()) {
      outermost = LoopTraces.parentOf(outermost);
    }
    for (Step<?, ?> each : stockSpan) {
      if (each == outermost) {
        return true;
      }
    }
    // Turning a path into rows and back, pass after pass, costs more than native steps save.
    return LoopTraces.isInside(step, loop -> true)
        && (tracksPaths || !LoopTraces.canRunInStockLoop(step));
  }

  /** Whether the query may change the graph or a side effect, so that its plans must be paced. */
  public boolean changesAnything() {
    return changesAnything;
  }
}
