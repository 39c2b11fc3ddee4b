package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.optimizer.Pacer;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Plan;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.GValueHolder;
import org.apache.tinkerpop.gremlin.process.traversal.step.LambdaHolder;
import org.apache.tinkerpop.gremlin.process.traversal.step.Mutating;
import org.apache.tinkerpop.gremlin.process.traversal.step.ReadWriting;
import org.apache.tinkerpop.gremlin.process.traversal.step.Seedable;
import org.apache.tinkerpop.gremlin.process.traversal.step.SideEffectCapable;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DiscardStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DropStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CallStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LambdaCollectingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.OrderGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.AggregateStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.ProfileSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SackValueStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ReducingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.SupplyingBarrierStep;

/**
 * The {@link Footprint}s of the stock steps in one traversal, as the runs of native steps among
 * them see those. A stock step is taken to read anything.
 */
public final class StepFootprints {
  private static final Footprint WRITES = Footprint.READS_ANYTHING.and(Footprint.ADDS_OR_UPDATES);
  private static final Footprint REMOVES = Footprint.READS_ANYTHING.and(Footprint.CHANGES_GRAPH);
  private static final Footprint COLLECTS =
      Footprint.READS_ANYTHING.and(Footprint.changing(Footprint.Part.SIDE_EFFECTS));

  /** Tendril's services that change nothing. A name that ends in a dot stands for a family. */
  private static final List<String> READING_SERVICES =
      List.of("tendril.walk", "tendril.search.", "tendril.index.list");

  private static final ClassValue<Footprint> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Footprint computeValue(Class<?> type) {
          return ofClass(type);
        }
      };

  private final IdentityHashMap<Step<?, ?>, Footprint> before = new IdentityHashMap<>();
  private final IdentityHashMap<Step<?, ?>, Footprint> after = new IdentityHashMap<>();
  private final Footprint around;

  /**
   * Looks at a traversal before any of its steps is replaced. It is a child if anything is around
   * it.
   */
  public StepFootprints(Traversal.Admin<?, ?> traversal, Footprint around) {
    this.around = around;
    Footprint sofar = Footprint.NONE;
    for (Step<?, ?> step : traversal.getSteps()) {
      before.put(step, sofar);
      sofar = sofar.and(of(step));
      if (drains(step)) {

        sofar = Footprint.NONE;
      }
    }
    sofar = Footprint.STOPS_EARLY;
    for (int i = traversal.getSteps().size() - 1; i >= 0; i--) {
      Step<?, ?> step = traversal.getSteps().get(i);
      after.put(step, sofar);
      sofar = drains(step) ? of(step) : sofar.and(of(step));
    }
  }

  /** Paces the plan of the steps from {@code first} to {@code last}. */
  public Plan pace(Plan plan, Step<?, ?> first, Step<?, ?> last) {
    return Pacer.pace(
        plan,
        Objects.requireNonNull(before.get(first)),
        Objects.requireNonNull(after.get(last)),
        around);
  }

  /** What runs beside the children of a step that stays stock. */
  public Footprint aroundChildrenOf(Step<?, ?> step) {
    return around
        .and(of(step))
        .and(Objects.requireNonNull(before.get(step)))
        .and(Objects.requireNonNull(after.get(step)));
  }

  private static boolean drains(Step<?, ?> step) {
    return step instanceof ReducingBarrierStep
        || step instanceof SupplyingBarrierStep
        || step instanceof OrderGlobalStep
        || step instanceof AggregateStep
        || step instanceof DiscardStep
        || (step instanceof NoOpBarrierStep<?> barrier
            && barrier.getMaxBarrierSize() == Integer.MAX_VALUE);
  }

  private static Footprint of(Step<?, ?> step) {
    Footprint all = own(step);
    if (step instanceof TraversalParent parent) {
      all = all.and(of(parent.getLocalChildren())).and(of(parent.getGlobalChildren()));
    }
    return all;
  }

  private static Footprint of(List<? extends Traversal.Admin<?, ?>> children) {
    Footprint all = Footprint.NONE;
    for (Traversal.Admin<?, ?> child : children) {
      for (Step<?, ?> step : child.getSteps()) {
        all = all.and(of(step));
      }
    }
    return all;
  }

  /** What a step does, apart from its children. */
  static Footprint own(Step<?, ?> step) {
    if (step instanceof SackValueStep || step instanceof LambdaCollectingBarrierStep) {
      return SackLowering.actsAsLambda(step) ? Footprint.ANYTHING : Footprint.READS_ANYTHING;
    }
    if (step instanceof Seedable && SampleLowering.seed(step) != null) {
      return COLLECTS;
    }
    Footprint usual = BY_CLASS.get(step.getClass());
    if (step instanceof CallStep<?, ?> call && !onlyReads(call)) {
      return Footprint.ANYTHING;
    }
    boolean hasListeners =
        usual.changesAnything()
            && step instanceof Mutating<?> write
            && !(step instanceof GValueHolder)
            && !write.getMutatingCallbackRegistry().getCallbacks().isEmpty();
    return hasListeners ? Footprint.ANYTHING : usual;
  }

  private static Footprint ofClass(Class<?> type) {
    if (LambdaHolder.class.isAssignableFrom(type)
        || ReadWriting.class.isAssignableFrom(type)
        || isForeign(type)) {
      return Footprint.ANYTHING;
    }
    if (Mutating.class.isAssignableFrom(type)) {
      return type == DropStep.class ? REMOVES : WRITES;
    }
    return SideEffectCapable.class.isAssignableFrom(type) && type != ProfileSideEffectStep.class
        ? COLLECTS
        : Footprint.READS_ANYTHING;
  }

  private static boolean onlyReads(CallStep<?, ?> call) {
    String name = call.getServiceName();
    return name != null
        && READING_SERVICES.stream()
            .anyMatch(known -> known.endsWith(".") ? name.startsWith(known) : name.equals(known));
  }

  /** Whether a class of step is a user's own. */
  public static boolean isForeign(Class<?> type) {
    String name = type.getName();
    return !name.startsWith("org.apache.tinkerpop.gremlin.process.")
        && !name.startsWith("io.tendrilgraph.process.step.")
        && !name.startsWith("io.tendrilgraph.strategy.upsert.");
  }
}
