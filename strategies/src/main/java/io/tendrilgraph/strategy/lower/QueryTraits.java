package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.step.TendrilLookupStep;
import io.tendrilgraph.process.step.TendrilNativeStep;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.VertexComputing;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Barrier;
import org.apache.tinkerpop.gremlin.process.traversal.step.LambdaHolder;
import org.apache.tinkerpop.gremlin.process.traversal.step.Mutating;
import org.apache.tinkerpop.gremlin.process.traversal.step.ReadWriting;
import org.apache.tinkerpop.gremlin.process.traversal.step.SideEffectCapable;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CallStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LoopsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.ProfileSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;

/** What a whole query does that limits how far its steps may run ahead of each other. */
public final class QueryTraits {
  private boolean onComputer;
  private boolean profiled;
  private boolean labelled;
  private boolean mayWrite;
  private boolean carriesMore;
  private boolean sideEffectsAsItGoes;
  private boolean loops;
  private boolean seesBulks;

  public QueryTraits(Traversal.Admin<?, ?> root) {

    inspect(root);
  }

  private void inspect(Traversal.Admin<?, ?> traversal) {
    for (Step<?, ?> step : traversal.getSteps()) {
      labelled |= !step.getLabels().isEmpty();
      carriesMore |=
          step instanceof LoopsStep<?> counter && RepeatLowering.isOutsideItsLoop(counter);
      if (!Lowerings.knows(step) && !Lowerings.endsChild(step)) {
        inspectStock(step, traversal);
      }
      if (step instanceof TraversalParent parent) {
        loops |= step instanceof RepeatStep;
        seesBulks |=
            step instanceof OptionalStep<?> optional
                && countsRows(optional.getLocalChildren().get(0));
        parent.getLocalChildren().forEach(this::inspect);
        parent.getGlobalChildren().forEach(this::inspect);
      }
    }
  }

  private void inspectStock(Step<?, ?> step, Traversal.Admin<?, ?> traversal) {
    profiled |= step instanceof ProfileSideEffectStep;
    onComputer |= step instanceof VertexComputing;
    mayWrite |=
        step instanceof Mutating
            || step instanceof LambdaHolder
            || step instanceof CallStep
            || step instanceof ReadWriting
            || isForeign(step);

    sideEffectsAsItGoes |= step instanceof SideEffectCapable && !traversal.isRoot();
  }

  private static boolean countsRows(Traversal.Admin<?, ?> child) {
    return TraversalHelper.anyStepRecursively(
        step -> step instanceof Barrier && !(step instanceof NoOpBarrierStep), child);
  }

  private static boolean isForeign(Step<?, ?> step) {
    return !step.getClass().getName().startsWith("org.apache.tinkerpop.gremlin.process.")
        && !(step instanceof TendrilNativeStep || step instanceof TendrilLookupStep);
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

  /**
   * Whether rows can stand in for traversers: they are read ahead, and have no loop counters
   * outside a loop.
   */
  public boolean allowsRows() {
    // Whether stock traversers merge depends on the loops they have been through, which rows
    // forget,
    // and an optional() around a limit or a dedup gives other results for merged ones.
    return !mayWrite && !carriesMore && !(loops && seesBulks);
  }

  /** Whether a side effect shows how many traversers have been pulled through a step. */
  public boolean hasSideEffectsAsItGoes() {
    return sideEffectsAsItGoes;
  }
}
