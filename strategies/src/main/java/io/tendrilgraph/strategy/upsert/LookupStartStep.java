package io.tendrilgraph.strategy.upsert;

import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SideEffectStep;

/**
 * Stands before a lookup that depends on its traversers, such as a hop, and notes what each of them
 * makes it look for. It changes no traverser.
 */
final class LookupStartStep<S> extends SideEffectStep<S> {
  private static final long serialVersionUID = 1L;

  /**
   * From more traversers than this, one wider search stands for all, so that the notes stay small.
   */
  private static final int MAX_SEARCHES = 1000;

  /** Its identity pairs this step with a {@link LookupMissedStep}, in clones too. */
  final Search search;

  private List<Search> made = new ArrayList<>();

  LookupStartStep(Traversal.Admin<?, ?> traversal, Search search) {
    super(traversal);
    this.search = search;
  }

  @Override
  protected void sideEffect(Traverser.Admin<S> traverser) {
    if (made.size() <= MAX_SEARCHES) {
      made.add(search.bind(traverser));
    }
  }

  /** The searches since the last call or reset. */
  List<Search> take() {
    List<Search> taken = made.size() > MAX_SEARCHES ? List.of(search.bind(null)) : made;
    made = new ArrayList<>();
    return taken;
  }

  @Override
  public void reset() {
    super.reset();
    made = new ArrayList<>();
  }
}
