package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.value.PathNode;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.TraverserGenerator;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.AbstractStep;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.B_O_Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.util.FastNoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Turns rows into the traversers that stock steps would have made. */
final class TraverserMaker<E> {
  private final Execution execution;

  /** Both are null at the end of the whole query, whose results need only an object and a bulk. */
  private final @Nullable TraverserGenerator generator;

  private final @Nullable StandInStep<E> step;
  private final boolean withPath;

  TraverserMaker(Traversal.Admin<?, ?> traversal, Execution execution, boolean stepsFollow) {
    this.execution = execution;
    withPath = stepsFollow && execution.tracking() != Tracking.NOTHING;

    generator = stepsFollow ? traversal.getTraverserGenerator() : null;
    step = stepsFollow ? new StandInStep<>(traversal) : null;
  }

  boolean makesPaths() {
    return withPath;
  }

  Traverser.Admin<E> make(long cell, @Nullable Object value, long bulk, @Nullable PathNode path) {
    if (generator == null || step == null) {
      return new B_O_Traverser<>(cast(execution.object(cell, value)), bulk);
    }
    if (!withPath || path == null) {
      step.names = PathNode.NO_LABELS;
      return generator.generate(cast(execution.object(cell, value)), step, bulk);
    }
    Traverser.Admin<E> traverser = null;
    for (PathNode each : PathNode.places(path)) {
      step.names = each.labels();
      E object = cast(execution.objectAt(each));
      traverser =
          traverser == null
              ? generator.generate(object, step, bulk)
              : traverser.split(object, step);
    }
    Objects.requireNonNull(traverser);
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
