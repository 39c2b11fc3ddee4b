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
import io.tendrilgraph.strategy.lower.StaysStock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSideEffects;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.LambdaFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CallStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LambdaFlatMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LambdaMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.LambdaSideEffectStep;
import org.apache.tinkerpop.gremlin.util.function.ConstantSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a query's {@link QueryShape}, and takes out its operands: the predicates of {@code has()},
 * {@code hasId()} and {@code is()}, the ids of {@code V()} and {@code E()}, and the values that it
 * writes or gives.
 */
final class ShapeReader implements Operands {
  /** Each value is sought among the others, and a query with more is too long to repeat often. */
  private static final int MAX_PARAMETERS = 1000;

  private static final Set<Class<?>> LAMBDA_STEPS =
      Set.of(
          LambdaMapStep.class,
          LambdaFlatMapStep.class,
          LambdaFilterStep.class,
          LambdaSideEffectStep.class);

  private final List<Object> outline = new ArrayList<>(16);

  /** The argument of each parameter, and the container, step or value that it came from. */
  private final List<@Nullable Object> arguments = new ArrayList<>();

  private final List<Object> sources = new ArrayList<>();
  private final List<Step<?, ?>> predicateSteps = new ArrayList<>();
  private List<Step<?, ?>> keptSteps = List.of();

  /** Returns null unless every step has a native form, or can be {@linkplain #keeps kept}. */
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
    return plan == null ? null : new QueryShape(strategies, plan, outline, List.of());
  }

  List<?> arguments() {
    return arguments;
  }

  List<Object> sources() {
    return sources;
  }

  /** The steps that hold the predicates among the arguments. */
  List<Step<?, ?>> predicateSteps() {
    return predicateSteps;
  }

  /** The stock steps that stay in the planned query, in order. */
  List<Step<?, ?>> keptSteps() {
    return keptSteps;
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
  public ValueTest test(Step<?, ?> step, Object holder, P<?> predicate) {
    int index = indexOf(holder);
    if (index == sources.size()) {
      sources.add(holder);
      arguments.add(new GremlinTest(predicate));
      predicateSteps.add(step);
    }
    return new Parameter(index);
  }

  /** No strategy looks further into these steps than the outline does. */
  @Override
  public boolean keeps(Step<?, ?> step) {
    if (step.getClass() == CallStep.class && ((CallStep<?, ?>) step).getLocalChildren().isEmpty()) {
      outline.add(String.valueOf(((CallStep<?, ?>) step).getServiceName()));
    } else if (!LAMBDA_STEPS.contains(step.getClass())) {
      return false;
    }
    outline.add(step.getClass());
    outline.addAll(step.getLabels());
    keptSteps = new ArrayList<>(keptSteps);
    keptSteps.add(step);
    return true;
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
   * For lowering a {@linkplain ParameterizedCopy copy} after the strategies, which carry values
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

  static List<Parameter> parameters(int first, int count) {
    List<Parameter> parameters = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      parameters.add(new Parameter(first + i));
    }
    return parameters;
  }

  /** Some steps lower a child twice. Returns the size for a source that is new. */
  int indexOf(Object source) {
    int index = 0;
    while (index < sources.size() && sources.get(index) != source) {
      index++;
    }
    return index;
  }
}
