package io.tendrilgraph.strategy.reference;

import io.tendrilgraph.process.step.FollowReferenceStep;
import io.tendrilgraph.strategy.lower.QueryTraits;
import io.tendrilgraph.strategy.upsert.TendrilUpsertStrategy;
import io.tendrilgraph.structure.RefGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ValueTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ElementMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertyMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertyValueStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectOneStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalSelectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.UnfoldStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.provider.ProviderGValueReductionStrategy;
import org.apache.tinkerpop.gremlin.structure.PropertyType;

/**
 * Follows a stored reference where a query goes on from it. A value that is only returned stays a
 * reference.
 *
 * <pre>
 * values('ref').out()
 * [PropertiesStep([ref],value), FollowReferenceStep, VertexStep(OUT,vertex)]
 * </pre>
 */
public final class TendrilReferenceStrategy
    extends AbstractTraversalStrategy<TraversalStrategy.ProviderOptimizationStrategy>
    implements TraversalStrategy.ProviderOptimizationStrategy {
  private static final long serialVersionUID = 1L;
  private static final TendrilReferenceStrategy INSTANCE = new TendrilReferenceStrategy();

  private TendrilReferenceStrategy() {}

  public static TendrilReferenceStrategy instance() {
    return INSTANCE;
  }

  /** An upsert's lookup is read from stock steps alone. */
  @Override
  public Set<Class<? extends ProviderOptimizationStrategy>> applyPrior() {
    return Set.of(ProviderGValueReductionStrategy.class, TendrilUpsertStrategy.class);
  }

  @Override
  public void apply(Traversal.Admin<?, ?> traversal) {
    if (!traversal.isRoot() || !(traversal.getGraph().orElse(null) instanceof RefGraph)) {
      return;
    }
    List<Step<?, ?>> sources = new ArrayList<>();
    collect(traversal, false, sources);
    if (sources.isEmpty()
        || hidesElements(traversal)
        || new QueryTraits(traversal).runsOnComputer()) {
      return;
    }
    for (Step<?, ?> source : sources) {
      Traversal.Admin<?, ?> owner = source.getTraversal();
      int index = 0;
      for (Step<?, ?> step = source; !(step instanceof EmptyStep); step = step.getPreviousStep()) {
        index++;
      }
      owner.addStep(index, new FollowReferenceStep(owner));
    }
  }

  /** These filter only the steps that they know, so a reference would lead past them. */
  private static boolean hidesElements(Traversal.Admin<?, ?> root) {
    return root.getStrategies().getStrategy(PartitionStrategy.class).isPresent()
        || root.getStrategies().getStrategy(SubgraphStrategy.class).isPresent();
  }

  /**
   * Adds the steps whose results must be followed.
   *
   * @return whether a property's value may have been read by the end of the traversal
   */
  private static boolean collect(
      Traversal.Admin<?, ?> traversal, boolean readBefore, List<Step<?, ?>> sources) {
    boolean read = readBefore || traversal instanceof ValueTraversal;
    for (Step<?, ?> step : traversal.getSteps()) {
      if (step instanceof TraversalParent parent) {
        int known = sources.size();
        boolean readInside = collectInChildren(parent, read, sources);
        if (step instanceof RepeatStep && readInside && !read) {
          // What one round reads late, the next has from its start.
          sources.subList(known, sources.size()).clear();
          collectInChildren(parent, true, sources);
        }
        read = readInside;
      }
      boolean givesValue = givesValue(step);
      read |= givesValue || step instanceof PropertyMapStep || step instanceof ElementMapStep;
      if ((givesValue || (read && unpacks(step))) && ElementUse.follows(step)) {
        sources.add(step);
      }
    }
    return read;
  }

  private static boolean collectInChildren(
      TraversalParent parent, boolean readBefore, List<Step<?, ?>> sources) {
    boolean read = readBefore;
    for (Traversal.Admin<?, ?> child : parent.getLocalChildren()) {
      read = collect(child, read, sources);
    }
    for (Traversal.Admin<?, ?> child : parent.getGlobalChildren()) {
      read = collect(child, read, sources);
    }
    return read;
  }

  private static boolean givesValue(Step<?, ?> step) {
    return step instanceof PropertyValueStep
        || (step instanceof PropertiesStep<?> properties
            && properties.getReturnType() == PropertyType.VALUE);
  }

  private static boolean unpacks(Step<?, ?> step) {
    return step instanceof UnfoldStep
        || step instanceof SelectOneStep
        || step instanceof TraversalSelectStep;
  }
}
