package io.tendrilgraph.process.step;

import io.tendrilgraph.process.value.References;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.AbstractStep;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceElement;

/**
 * Puts the graph's own element in the place of a reference, if it has one. The traverser does not
 * move: its path keeps the reference, which equals the element.
 */
public final class FollowReferenceStep extends AbstractStep<Object, Object> {
  private static final long serialVersionUID = 1L;

  public FollowReferenceStep(Traversal.Admin<?, ?> traversal) {
    super(traversal);
  }

  @Override
  protected Traverser.Admin<Object> processNextStart() {
    Traverser.Admin<Object> traverser = starts.next();
    if (traverser.get() instanceof ReferenceElement<?> reference) {
      Object target = References.target(Chain.graphOf(getTraversal()), reference);
      if (target != null) {
        traverser.set(target);
      }
    }
    return traverser;
  }
}
