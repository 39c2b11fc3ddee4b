package io.tendrilgraph.strategy.upsert;

import io.tendrilgraph.process.plan.upsert.LookupMissed;
import io.tendrilgraph.process.plan.upsert.Search;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.jspecify.annotations.Nullable;

/** Begins the branch that creates. A traverser gets here only if the lookup has found nothing. */
public final class LookupMissedStep<S> extends SideEffectStep<S> {
  private static final long serialVersionUID = 1L;

  private final Search search;
  private final @Nullable String key;
  private transient @Nullable LookupStartStep<?> start;

  LookupMissedStep(Traversal.Admin<?, ?> traversal, Search search, @Nullable String key) {
    super(traversal);
    this.search = search;
    this.key = key;
  }

  /** Its native form. */
  public LookupMissed stage() {
    return new LookupMissed(search, key);
  }

  @Override
  protected void sideEffect(Traverser.Admin<S> traverser) {
    for (Search made : key != null ? start().take() : List.of(search)) {
      getTraversal().getGraph().ifPresent(graph -> made.requireEmptyAtCommit(graph, null));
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
