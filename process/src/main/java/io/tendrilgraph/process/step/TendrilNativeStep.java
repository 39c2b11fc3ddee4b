package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanTemplate;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.value.TraverserRules;
import io.tendrilgraph.structure.RefGraph;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.AbstractStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ProfileStep;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/**
 * A step that runs a plan on the engine. Adjacent native steps form one chain of operators, driven
 * by the last of them, so that rows become traversers only where stock steps need them.
 *
 * <p>The traversers it makes carry a bulk, a path and a sack, and loop counters only inside a stock
 * loop.
 */
public final class TendrilNativeStep<S, E> extends AbstractStep<S, E> {
  private static final long serialVersionUID = 1L;

  private PreparedPlan prepared;

  @SuppressWarnings("serial") // A traversal can be serialized if its operands can.
  private final List<?> arguments;

  private final EnumSet<TraverserRequirement> requirements;
  private transient @Nullable Chain<E> chain;
  private transient @Nullable MemoryBudget budget;
  private @Nullable String tree;

  /**
   * Makes a step for a traversal.
   *
   * @param requirements what the plan needs of rows: {@code PATH} if it reads paths, and {@code
   *     LABELED_PATH} if it binds names
   */
  public TendrilNativeStep(
      Traversal.Admin<?, ?> traversal, Plan plan, Set<TraverserRequirement> requirements) {
    this(traversal, new PreparedPlan(plan), List.of(), requirements);
  }

  /** Makes a step of a shared plan, with an argument for each of its parameters. */
  public TendrilNativeStep(
      Traversal.Admin<?, ?> traversal,
      PreparedPlan prepared,
      List<?> arguments,
      Set<TraverserRequirement> requirements) {
    super(traversal);
    this.prepared = prepared;
    this.arguments = arguments;
    this.requirements = EnumSet.of(TraverserRequirement.BULK);
    this.requirements.addAll(requirements);
  }

  /** The plan as it was lowered. It has parameters if it came from the cache. */
  public Plan logicalPlan() {
    return prepared.logical();
  }

  /** The plan that runs. */
  public Plan optimizedPlan() {
    return optimizedPlan(tracking());
  }

  Plan optimizedPlan(Tracking tracking) {
    TraverserRules rules = TraverserRules.of(TraversalHelper.getRootTraversal(traversal));
    return prepared.optimized(
        usage(tracking), tracking, rules != null && rules.mergesShow(), arguments);
  }

  /** Runs this step with other rules than the standard ones. To be called before it runs. */
  public void optimizeWith(Optimizer optimizer) {
    prepared = new PreparedPlan(prepared.logical(), optimizer);
  }

  /** Makes this step's text an {@link Explanation} of its plan, on the graph as it is now. */
  public void showAsTree() {
    tree = "\n" + Explanation.of(this) + "\n";
  }

  Optimizer optimizer() {
    return prepared.optimizer();
  }

  /** How this step's rows are used, which is known only when the next step is native too. */
  Usage usage(Tracking tracking) {
    Step<?, ?> next =
        getNextStep() instanceof ProfileStep ? getNextStep().getNextStep() : getNextStep();
    return next instanceof TendrilNativeStep<?, ?> consumer && getLabels().isEmpty()
        ? consumer.logicalPlan().inputUsage(consumer.usage(tracking), tracking)
        : Usage.ALL;
  }

  /** What the whole query's steps need of a row's path. */
  Tracking tracking() {
    Set<TraverserRequirement> needed =
        TraversalHelper.getRootTraversal(traversal).getTraverserRequirements();
    if (needed.contains(TraverserRequirement.PATH)) {
      return Tracking.PATH;
    }
    return needed.contains(TraverserRequirement.LABELED_PATH)
            || needed.contains(TraverserRequirement.SACK)
        ? Tracking.BINDINGS
        : Tracking.NOTHING;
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
    // TinkerPop's steps are equal if their hashes are, so the arguments must count.
    return super.hashCode() ^ new PlanTemplate(prepared.logical()).bind(arguments).hashCode();
  }

  boolean sorts() {
    return prepared.sorts();
  }

  @Override
  public String toString() {
    return StringFactory.stepString(this, tree == null ? optimizedPlan() : tree);
  }
}
