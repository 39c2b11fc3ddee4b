package io.tendrilgraph.strategy.upsert;

import io.tendrilgraph.process.plan.upsert.LookupStart;
import io.tendrilgraph.process.plan.upsert.Search;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SideEffectStep;
import org.jspecify.annotations.Nullable;

/**
 * Stands before a lookup that depends on its traversers, such as a hop, and notes what each of them
 * makes it look for. It changes no traverser.
 */
public final class LookupStartStep<S> extends SideEffectStep<S> {
  private static final long serialVersionUID = 1L;

  /** Its identity pairs this step with a {@link LookupMissedStep}, in clones too. */
  final Search search;

  private final String key;
  private List<Search> made = new ArrayList<>();

  LookupStartStep(Traversal.Admin<?, ?> traversal, Search search, String key) {
    super(traversal);
    this.key = key;
    this.search = search;
  }

  @Override
  protected void sideEffect(Traverser.Admin<S> traverser) {
    if (made.size() <= LookupStart.MAX_SEARCHES) {
      made.add(search.fill(label -> objectOf(traverser, label)));
    }
  }

  private static @Nullable Object objectOf(Traverser.Admin<?> traverser, @Nullable String label) {
    if (label == null) {
      return traverser.get();
    }
    if (traverser.getSideEffects().exists(label)) {
      return traverser.getSideEffects().get(label);
    }
    return traverser.path().hasLabel(label) ? traverser.path().get(Pop.last, label) : null;
  }

  /** Its native form. */
  public LookupStart stage() {
    return new LookupStart(key);
  }

  /** The searches since the last call or reset. */
  List<Search> take() {
    List<Search> taken = made.size() > LookupStart.MAX_SEARCHES ? List.of(search) : made;
    made = new ArrayList<>();
    return taken;
  }

  @Override
  public void reset() {
    super.reset();
    made = new ArrayList<>();
  }
}
