package io.tendrilgraph.strategy.cache;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Parameter;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.ParameterRef;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.strategy.lower.LoweringContext;
import io.tendrilgraph.strategy.lower.Lowerings;
import io.tendrilgraph.strategy.lower.Operands;
import io.tendrilgraph.strategy.lower.ParameterPredicate;
import io.tendrilgraph.strategy.lower.StaysStock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSideEffects;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CallStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.util.function.ConstantSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a query's {@link QueryShape}, and takes out its operands: the predicates of {@code has()}
 * on properties, the ids of {@code V()} and {@code E()}, and the values that it writes or gives.
 */
final class ShapeReader implements Operands {
  /** Each value is sought among the others, and a query with more is too long to repeat often. */
  private static final int MAX_PARAMETERS = 200;

  private final List<Object> outline = new ArrayList<>(16);

  /** The argument of each parameter, and the container or the step that it came from. */
  private final List<@Nullable Object> arguments = new ArrayList<>();

  private final List<Object> sources = new ArrayList<>();
  private final List<HasStep<?>> hasSteps = new ArrayList<>();

  /** Returns null unless every step has a native form. */
  @Nullable QueryShape read(Traversal.Admin<?, ?> root, long strategies) {
    TraversalSideEffects sideEffects = root.getSideEffects();
    if (!sideEffects.isEmpty()) {
      // Their values and reducers are looked up as the plan runs.
      outline.add(Set.copyOf(sideEffects.keys()));
    }
    if (sideEffects.getSackInitialValue() != null) {
      // The sack's value and operators are read as the plan runs. Only their kinds shape it.
      outline.add(sideEffects.getSackInitialValue() instanceof ConstantSupplier);
      outline.add(sideEffects.getSackSplitter() != null);
      outline.add(sideEffects.getSackMerger() != null);
    }
    Plan plan = Lowerings.wholePlan(root, new LoweringContext(sideEffects, this));
    return plan == null ? null : new QueryShape(strategies, plan, outline);
  }

  List<?> arguments() {
    return arguments;
  }

  @Override
  public void enter(Traversal.Admin<?, ?> traversal) {
    outline.add(traversal.getClass());
    outline.add(traversal.getSteps().size());
  }

  @Override
  public void visit(Step<?, ?> step) {
    // A service checks the source's strategies as it is lowered, so it is lowered for each query.
    StaysStock.unless(step.getClass() != CallStep.class);
    outline.add(step.getClass());
    Set<String> labels = step.getLabels();
    if (!labels.isEmpty()) {
      outline.addAll(labels);
    }
  }

  @Override
  public ValueTest propertyTest(HasStep<?> step, HasContainer container) {
    int index = indexOf(container);
    if (index == sources.size()) {
      sources.add(container);
      arguments.add(new GremlinTest(container.getPredicate()));
      hasSteps.add(step);
    }
    return new Parameter(index);
  }

  @Override
  public List<?> ids(GraphStep<?, ?> step) {
    Object[] ids = step.getIds();
    int first = indexOf(step);
    if (first == sources.size()) {
      for (Object id : ids) {
        sources.add(step);
        arguments.add(id);
      }
    }
    return parameters(first, ids.length);
  }

  /** One object is one parameter, wherever it stands, so that {@link #sameValues} can find it. */
  @Override
  public Expr value(@Nullable Object value) {
    if (value == null) {
      return new Constant(null);
    }
    int index = indexOf(value);
    if (index == sources.size()) {
      StaysStock.unless(index < MAX_PARAMETERS);
      sources.add(value);
      arguments.add(value);
      outline.add(value.getClass());
    }
    return new ParameterRef(index);
  }

  /**
   * For lowering a {@linkplain #copyWithParameters copy} after the strategies, which carry values
   * along unread. A value that is not plainly one of the arguments keeps its step stock, and so the
   * plan is not cached.
   */
  Operands sameValues() {
    return new Operands() {
      @Override
      public Expr value(@Nullable Object value) {
        if (value == null) {
          return new Constant(null);
        }
        int index = indexOf(value);
        return new ParameterRef(index < sources.size() ? index : indexOfCopy(value));
      }
    };
  }

  /** Steps hand out copies of their lists and maps. */
  private int indexOfCopy(Object value) {
    int[] equal =
        IntStream.range(0, sources.size()).filter(i -> value.equals(sources.get(i))).toArray();
    StaysStock.unless(equal.length == 1 && (value instanceof List || value instanceof Map));
    return equal[0];
  }

  private static List<Parameter> parameters(int first, int count) {
    List<Parameter> parameters = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      parameters.add(new Parameter(first + i));
    }
    return parameters;
  }

  /** Some steps lower a child twice. Returns the size for a source that is new. */
  private int indexOf(Object source) {
    int index = 0;
    while (index < sources.size() && sources.get(index) != source) {
      index++;
    }
    return index;
  }

  /** A copy of the query that has parameters in place of its operands. */
  Traversal.Admin<?, ?> copyWithParameters(Traversal.Admin<?, ?> root) {
    // A copy has new steps, perhaps in another order, so the original is changed and changed back.
    Deque<Runnable> undo = new ArrayDeque<>();
    try {
      for (HasStep<?> step : hasSteps) {
        List<HasContainer> containers = List.copyOf(step.getHasContainers());
        undo.push(() -> setContainers(step, containers));
        setContainers(step, containers.stream().map(this::withParameter).toList());
      }
      for (int index = 0; index < sources.size(); index++) {
        if (sources.get(index) instanceof GraphStep<?, ?> step && indexOf(step) == index) {
          Object[] ids = step.getIds();
          undo.push(() -> setIds(step, Arrays.asList(ids)));
          setIds(step, parameters(index, ids.length));
        }
      }
      return root.clone();
    } finally {
      undo.forEach(Runnable::run);
    }
  }

  private HasContainer withParameter(HasContainer container) {
    int index = indexOf(container);
    return index == sources.size()
        ? container
        : new HasContainer(container.getKey(), new ParameterPredicate(new Parameter(index)));
  }

  private static void setContainers(HasStep<?> step, List<HasContainer> containers) {
    List.copyOf(step.getHasContainers()).forEach(step::removeHasContainer);
    containers.forEach(step::addHasContainer);
  }

  private static void setIds(GraphStep<?, ?> step, List<?> ids) {
    step.clearIds();
    step.addIds(ids);
  }
}
