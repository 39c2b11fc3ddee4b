package io.tendrilgraph.strategy.upsert;

import io.tendrilgraph.process.plan.Parameter;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.upsert.Filter;
import io.tendrilgraph.process.plan.upsert.Operand;
import io.tendrilgraph.process.plan.upsert.Search;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.IdentityTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.TokenTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ValueTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.ConnectiveStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DedupGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.FilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.IsStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.OrStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TraversalFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WherePredicateStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WhereTraversalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ConstantStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeOtherVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ElementMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.IdStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LabelStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertyMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectOneStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.IdentityStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SideEffectStep;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.PropertyType;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Search} from stock steps: a source or a hop, and the steps after it. */
final class SearchReader {
  /** The labels that the lookup binds itself, which are therefore no operands. */
  private final Set<String> ownLabels = new HashSet<>();

  /** The end of the edge that {@code otherV()} gives, or null if no hop has led to it. */
  private final @Nullable Direction farEnd;

  private SearchReader(List<Step<?, ?>> steps, @Nullable Direction farEnd) {
    this.farEnd = farEnd;
    steps.forEach(this::noteLabels);
  }

  static boolean isSource(Step<?, ?> step) {
    return step instanceof GraphStepContract || step instanceof VertexStepContract;
  }

  static List<Step<?, ?>> stepsOf(Traversal.Admin<?, ?> traversal) {
    List<Step<?, ?>> steps = new ArrayList<>();
    traversal.getSteps().forEach(steps::add);
    return steps;
  }

  /** The first of the steps must be a source. */
  static Search read(List<Step<?, ?>> steps) {
    if (steps.get(0) instanceof VertexStepContract<?> hop) {
      Stream<Direction> sides =
          hop.getDirection() == Direction.BOTH
              ? Stream.of(Direction.OUT, Direction.IN)
              : Stream.of(hop.getDirection());
      return new Search(
          ElementKind.EDGE, new Filter.Any(sides.map(side -> along(hop, side, steps)).toList()));
    }
    GraphStepContract<?, ?> source = (GraphStepContract<?, ?>) steps.get(0);
    Filter rest = new SearchReader(steps, null).after(steps, source.returnsEdge());
    Object[] ids = source.getIds();
    return new Search(
        source.returnsEdge() ? ElementKind.EDGE : ElementKind.VERTEX,
        new Filter.All(
            List.of(ids == null ? new Filter.Any(List.of()) : oneOf(Filter.ID, ids), rest)));
  }

  private static Filter along(VertexStepContract<?> hop, Direction side, List<Step<?, ?>> steps) {
    Filter rest = new SearchReader(steps, side.opposite()).after(steps, hop.returnsEdge());
    return new Filter.All(
        List.of(
            new Filter.Origin(side, new Filter.Unbound(Filter.ID, Operand.CURRENT)),
            oneOf(Filter.LABEL, hop.getEdgeLabels()),
            hop.returnsEdge() ? rest : new Filter.End(side.opposite(), rest)));
  }

  /** No values mean any value, as in {@code V()} and {@code out()}. */
  private static Filter oneOf(String key, Object[] values) {
    return values.length == 0
        ? new Filter.All(List.of())
        : new Filter.Any(Arrays.stream(values).map(value -> equal(key, value)).toList());
  }

  private static Filter equal(String key, Object value) {
    if (!key.equals(Filter.ID)) {
      return Filter.equal(key, value);
    }
    return value instanceof Parameter blank
        ? new Filter.IdParameter(blank)
        : new Filter.Id(new Constant(value));
  }

  private void noteLabels(Step<?, ?> step) {
    ownLabels.addAll(step.getLabels());
    if (step instanceof TraversalParent parent) {
      parent.getLocalChildren().forEach(child -> stepsOf(child).forEach(this::noteLabels));
    }
  }

  /** What the steps after the first ask of the element that the first gives. */
  private Filter after(List<Step<?, ?>> steps, boolean isEdge) {
    return read(steps.subList(1, steps.size()), isEdge, steps.get(0).getLabels());
  }

  /** What steps ask of an element, if they are to give any result. It goes by {@code names}. */
  private Filter read(List<Step<?, ?>> steps, boolean isEdge, Set<String> names) {
    Set<String> aliases = new HashSet<>(names);
    List<Filter> parts = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step<?, ?> step = steps.get(i);
      if (!keepsElement(step, aliases)) {
        parts.add(onward(steps.subList(i, steps.size()), isEdge));
        break;
      }
      if (step instanceof FilterStep) {
        parts.add(filterOf(step, isEdge, aliases));
      }
      aliases.addAll(step.getLabels());
    }
    return new Filter.All(parts);
  }

  private static boolean keepsElement(Step<?, ?> step, Set<String> aliases) {
    if (step instanceof WhereTraversalStep.WhereStartStep<?> start) {
      return aliases.containsAll(start.getScopeKeys());
    }
    return step instanceof FilterStep
        || step instanceof NoOpBarrierStep
        || step instanceof IdentityStep;
  }

  /** What steps ask of an element when the first of them is no filter. */
  private Filter onward(List<Step<?, ?>> steps, boolean isEdge) {
    Step<?, ?> step = steps.get(0);
    if (isEdge && step instanceof EdgeVertexStep ends) {
      Filter vertex = after(steps, false);
      return ends.getDirection() == Direction.BOTH
          ? new Filter.Any(
              List.of(new Filter.End(Direction.OUT, vertex), new Filter.End(Direction.IN, vertex)))
          : new Filter.End(ends.getDirection(), vertex);
    }
    if (isEdge && step instanceof EdgeOtherVertexStep && farEnd != null) {
      return new Filter.End(farEnd, after(steps, false));
    }
    String key = keyOf(step);
    if (key != null && steps.size() == 2 && steps.get(1) instanceof IsStepContract<?> is) {
      return has(key, is.getPredicate());
    }
    boolean alwaysGives =
        steps.stream()
            .allMatch(
                each ->
                    each instanceof SideEffectStep
                        || each instanceof IdStep
                        || each instanceof LabelStep
                        || each instanceof ConstantStep
                        || each instanceof PropertyMapStep
                        || each instanceof ElementMapStep);
    return alwaysGives ? new Filter.All(List.of()) : Filter.Unknown.INSTANCE;
  }

  private Filter filterOf(Step<?, ?> step, boolean isEdge, Set<String> aliases) {
    if (step instanceof HasStep<?> has) {
      return new Filter.All(
          has.getHasContainers().stream().map(it -> has(it.getKey(), it.getPredicate())).toList());
    }
    if (step instanceof TraversalFilterStep
        || step instanceof WhereTraversalStep
        || step instanceof ConnectiveStep) {
      List<Filter> children =
          ((TraversalParent) step)
              .getLocalChildren().stream().map(it -> read(stepsOf(it), isEdge, aliases)).toList();
      return step instanceof OrStep ? new Filter.Any(children) : new Filter.All(children);
    }
    if (step instanceof WhereTraversalStep.WhereEndStep end && end.getScopeKeys().size() == 1) {
      return equalTo(Filter.ID, end.getScopeKeys().iterator().next(), null);
    }
    if (step instanceof WherePredicateStep<?> where) {
      return comparison(where, aliases);
    }
    if (step instanceof IsStepContract<?> is
        && Compare.eq.equals(is.getPredicate().getBiPredicate())
        && is.getPredicate().getValue() instanceof Element element) {
      return Filter.equal(Filter.ID, element);
    }
    boolean keepsOne =
        (step instanceof RangeGlobalStepContract<?> range && range.getLowRange() == 0)
            || (step instanceof DedupGlobalStep<?> dedup && dedup.getLocalChildren().isEmpty());
    return keepsOne ? new Filter.All(List.of()) : Filter.Unknown.INSTANCE;
  }

  /**
   * Reads {@code where(eq('a'))}, perhaps with a {@code by()} that picks one value of each side.
   */
  private Filter comparison(WherePredicateStep<?> where, Set<String> aliases) {
    P<?> predicate = where.getPredicate().orElse(null);
    if (predicate == null
        || !Compare.eq.equals(predicate.getBiPredicate())
        || !(predicate.getValue() instanceof String other)
        || !where.getStartKey().map(aliases::contains).orElse(true)) {
      return Filter.Unknown.INSTANCE;
    }
    List<? extends Traversal.Admin<?, ?>> bys = where.getLocalChildren();
    if (bys.isEmpty()) {
      return equalTo(Filter.ID, other, null);
    }
    String ownKey = keyOf(bys.get(0));
    Traversal.Admin<?, ?> otherBy = bys.get(1 % bys.size());
    String otherKey = keyOf(otherBy);
    return ownKey == null || (otherKey == null && !(otherBy instanceof IdentityTraversal))
        ? Filter.Unknown.INSTANCE
        : equalTo(ownKey, other, otherKey);
  }

  private Filter equalTo(String key, String label, @Nullable String entry) {
    return ownLabels.contains(label)
        ? Filter.Unknown.INSTANCE
        : new Filter.Unbound(key, new Operand(label, entry));
  }

  /** The one key that a {@code by()} reads, or null. */
  private static @Nullable String keyOf(Traversal.Admin<?, ?> by) {
    if (by instanceof ValueTraversal<?, ?> value) {
      return value.getPropertyKey();
    }
    if (by instanceof TokenTraversal<?, ?> token) {
      return token.getToken() == T.id ? Filter.ID : null;
    }
    if (by.getSteps().size() != 1) {
      return null;
    }
    return by.getStartStep() instanceof SelectOneStep<?, ?> select
            && select.getLocalChildren().isEmpty()
        ? select.getScopeKeys().iterator().next()
        : keyOf(by.getStartStep());
  }

  private static @Nullable String keyOf(Step<?, ?> step) {
    if (step instanceof PropertiesStep<?> values
        && values.getReturnType() == PropertyType.VALUE
        && values.getPropertyKeys().length == 1) {
      return values.getPropertyKeys()[0];
    }
    return step instanceof IdStep ? Filter.ID : null;
  }

  private static Filter has(@Nullable String key, P<?> predicate) {
    return key == null ? Filter.Unknown.INSTANCE : new Filter.Has(key, new GremlinTest(predicate));
  }
}
