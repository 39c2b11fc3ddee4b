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
import org.apache.tinkerpop.gremlin.process.traversal.traverser.B_O_TraverserGenerator;
import org.apache.tinkerpop.gremlin.process.traversal.util.FastNoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Turns rows into the traversers that stock steps would have made. */
final class TraverserMaker<E> {
  private final Execution execution;
  private final TraverserGenerator generator;
  private final Place<E> place;
  private final boolean withPath;

  TraverserMaker(Traversal.Admin<?, ?> traversal, Execution execution, boolean stepsFollow) {
    this.execution = execution;
    withPath = stepsFollow && execution.tracking() != Tracking.NOTHING;
    // What leaves the whole query needs only an object and a bulk.
    generator = stepsFollow ? traversal.getTraverserGenerator() : B_O_TraverserGenerator.instance();
    place = new Place<>(traversal);
  }

  boolean makesPaths() {
    return withPath;
  }

  Traverser.Admin<E> make(long cell, @Nullable Object value, long bulk, @Nullable PathNode path) {
    if (!withPath || path == null) {
      place.names = PathNode.NO_LABELS;
      return generator.generate(cast(execution.object(cell, value)), place, bulk);
    }
    Traverser.Admin<E> traverser = null;
    for (PathNode each : PathNode.places(path)) {
      place.names = each.labels();
      E object = cast(execution.objectAt(each));
      traverser =
          traverser == null
              ? generator.generate(object, place, bulk)
              : traverser.split(object, place);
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

  /** Stands for the step that made a place of a path: traversers take their labels from a step. */
  private static final class Place<E> extends AbstractStep<E, E> {
    private static final long serialVersionUID = 1L;

    private transient Set<String> names = PathNode.NO_LABELS;

    Place(Traversal.Admin<?, ?> traversal) {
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
