package io.tendrilgraph.strategy.upsert;

import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.jspecify.annotations.Nullable;

/** Begins the branch that creates. A traverser gets here only if the lookup has found nothing. */
final class LookupMissedStep<S> extends SideEffectStep<S> {
  private static final long serialVersionUID = 1L;

  private final Search search;
  private transient @Nullable LookupStartStep<?> start;

  LookupMissedStep(Traversal.Admin<?, ?> traversal, Search search) {
    super(traversal);
    this.search = search;
  }

  @Override
  protected void sideEffect(Traverser.Admin<S> traverser) {
    for (Search made : search.needsTraverser() ? start().take() : List.of(search)) {
      made.requireEmptyAtCommit(traversal);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Two lookups may be alike.
  private LookupStartStep<?> start() {
    if (start == null) {
      Traversal.Admin<?, ?> around = traversal.getParent().asStep().getTraversal();
      start =
          TraversalHelper.getStepsOfAssignableClassRecursively(LookupStartStep.class, around)
              .stream()
              .filter(step -> step.search == search)
              .findFirst()
              .orElseThrow();
    }
    return start;
  }

  @Override
  public LookupMissedStep<S> clone() {
    LookupMissedStep<S> clone = (LookupMissedStep<S>) super.clone();
    clone.start = null;
    return clone;
  }
}
