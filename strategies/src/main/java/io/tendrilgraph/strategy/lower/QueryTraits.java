package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Footprint;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.VertexComputing;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Barrier;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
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
  private boolean changesAnything;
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
      Footprint footprint = StepFootprints.own(step);
      changesAnything |= footprint.changesAnything();
      mayWrite |= footprint.changes(Footprint.Part.WRITES);
      if (!Lowerings.knows(step) && !Lowerings.endsChild(step)) {
        inspectStock(step);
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

  private void inspectStock(Step<?, ?> step) {
    profiled |= step instanceof ProfileSideEffectStep;
    onComputer |= step instanceof VertexComputing;
  }

  private static boolean countsRows(Traversal.Admin<?, ?> child) {
    return TraversalHelper.anyStepRecursively(
        step -> step instanceof Barrier && !(step instanceof NoOpBarrierStep), child);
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

  /** Whether rows can stand in for traversers: they have no loop counters outside a loop. */
  public boolean allowsRows() {
    // Whether stock traversers merge depends on the loops they have been through, which rows
    // forget,
    // and an optional() around a limit or a dedup gives other results for merged ones.
    return !carriesMore && !(loops && seesBulks);
  }

  /** Whether the query may change the graph or a side effect, so that its plans must be paced. */
  public boolean changesAnything() {
    return changesAnything;
  }
}
