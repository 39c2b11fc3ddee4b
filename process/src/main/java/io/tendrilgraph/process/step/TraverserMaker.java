package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.value.PathNode;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSideEffects;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.TraverserGenerator;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.AbstractStep;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.B_O_S_SE_SL_Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.B_O_Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.util.EmptyTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.util.FastNoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Turns rows into the traversers that stock steps would have made. */
final class TraverserMaker<E> {
  private final Execution execution;

  /** Null at the end of the whole query, whose results need no path. */
  private final @Nullable TraverserGenerator generator;

  /** Null if the results need no sack either. */
  private final @Nullable StandInStep<E> step;

  private final TraversalSideEffects sideEffects;
  private final boolean withPath;

  TraverserMaker(Traversal.Admin<?, ?> traversal, Execution execution, boolean stepsFollow) {
    this.execution = execution;
    sideEffects = traversal.getSideEffects();
    withPath = stepsFollow && execution.tracking() != Tracking.NOTHING;
    generator = stepsFollow ? traversal.getTraverserGenerator() : null;
    // A traverser gets its side effects last, so that making it calls no supplier or splitter.
    step =
        stepsFollow || execution.traverserRules() != null
            ? new StandInStep<>(EmptyTraversal.instance())
            : null;
  }

  boolean makesPaths() {
    return withPath;
  }

  Traverser.Admin<E> make(long cell, @Nullable Object value, long bulk, @Nullable PathNode path) {
    if (step == null) {
      return new B_O_Traverser<>(cast(execution.object(cell, value)), bulk);
    }
    Traverser.Admin<E> traverser =
        generator == null
            ? new B_O_S_SE_SL_Traverser<>(cast(execution.object(cell, value)), step, bulk)
            : generate(generator, step, cell, value, bulk, withPath ? path : null);
    traverser.setSideEffects(sideEffects);
    if (execution.traverserRules() != null) {
      traverser.sack(execution.sackOf(path));
    }
    return traverser;
  }

  private Traverser.Admin<E> generate(
      TraverserGenerator source,
      StandInStep<E> standIn,
      long cell,
      @Nullable Object value,
      long bulk,
      @Nullable PathNode path) {
    Traverser.Admin<E> traverser = null;
    for (PathNode each : PathNode.places(path)) {
      standIn.names = each.labels();
      E object = cast(execution.objectAt(each));
      traverser =
          traverser == null
              ? source.generate(object, standIn, bulk)
              : traverser.split(object, standIn);
    }
    if (traverser == null || path == null) {
      standIn.names = PathNode.NO_LABELS;
      return source.generate(cast(execution.object(cell, value)), standIn, bulk);
    }
    if (!path.standsOn(cell, value)) {
      traverser.set(cast(execution.object(cell, value)));
    }
    return traverser;
  }

  @SuppressWarnings("unchecked") // A traversal's types are never checked at run time.
  private @Nullable E cast(@Nullable Object object) {
    return (E) object;
  }

  /** Stands for the step that added a node to a path: traversers take their labels from a step. */
  private static final class StandInStep<E> extends AbstractStep<E, E> {
    private static final long serialVersionUID = 1L;

    private transient Set<String> names = PathNode.NO_LABELS;

    StandInStep(Traversal.Admin<?, ?> traversal) {
      super(traversal);
    }

    @Override
    public Set<String> getLabels() {
      return names;
    }

    @Override
    protected Traverser.Admin<E> processNextStart() {
      throw FastNoSuchElementException.instance();
    }
  }
}
