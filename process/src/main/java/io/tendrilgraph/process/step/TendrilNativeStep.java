package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.structure.RefGraph;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.AbstractStep;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/**
 * A step that runs a plan on the row engine. Adjacent native steps form one chain of operators,
 * driven by the last of them, so that rows become traversers only where stock steps need them.
 *
 * <p>The traversers it makes carry a bulk and a path, but no sack and no loop counters.
 */
public final class TendrilNativeStep<S, E> extends AbstractStep<S, E> {
  private static final long serialVersionUID = 1L;

  private final Plan plan;
  private final EnumSet<TraverserRequirement> requirements;
  private transient @Nullable Chain<E> chain;
  private transient @Nullable MemoryBudget budget;

  /**
   * Makes a step for a traversal.
   *
   * @param requirements what the plan needs of rows: {@code PATH} if it reads paths, and {@code
   *     LABELED_PATH} if it binds names
   */
  public TendrilNativeStep(
      Traversal.Admin<?, ?> traversal, Plan plan, Set<TraverserRequirement> requirements) {
    super(traversal);
    this.plan = plan;
    this.requirements = EnumSet.of(TraverserRequirement.BULK);
    this.requirements.addAll(requirements);
  }

  public Plan plan() {
    return plan;
  }

  MemoryBudget budget(RefGraph graph) {
    if (budget == null) {
      budget = new MemoryBudget(graph);
    }
    return budget;
  }

  @Override
  protected Traverser.Admin<E> processNextStart() {
    if (chain == null) {
      chain = new Chain<>(this);
    }
    return chain.next();
  }

  @Override
  public Set<TraverserRequirement> getRequirements() {
    return Collections.unmodifiableSet(requirements);
  }

  @Override
  public void reset() {
    super.reset();
    if (chain != null) {
      chain.reset();
    }
  }

  @Override
  public TendrilNativeStep<S, E> clone() {
    // TinkerPop resets the copy while it still shares this step's chain, so hide the chain first.
    Chain<E> running = chain;
    chain = null;
    try {
      TendrilNativeStep<S, E> copy = (TendrilNativeStep<S, E>) super.clone();
      copy.budget = null;
      return copy;
    } finally {
      chain = running;
    }
  }

  @Override
  public boolean equals(Object other) {
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode() ^ plan.hashCode();
  }

  @Override
  public String toString() {
    return StringFactory.stepString(this, plan);
  }
}
