package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.plan.write.CreateEdge;
import io.tendrilgraph.process.plan.write.CreateVertex;
import io.tendrilgraph.process.plan.write.PutProperty;
import io.tendrilgraph.process.plan.write.Remove;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ConstantTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.GValue;
import org.apache.tinkerpop.gremlin.process.traversal.step.GValueHolder;
import org.apache.tinkerpop.gremlin.process.traversal.step.Mutating;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.BranchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DropStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.FilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AbstractAddEdgeStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddEdgeStartStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddEdgeStartStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddEdgeStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddEdgeStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddEdgeStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddElementStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddVertexStartStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddVertexStartStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AddVertexStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.AddPropertyStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.AddPropertyStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.AddPropertyStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.Parameters;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.PropertyType;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/**
 * {@code addV()}, {@code addE()}, {@code property()} and {@code drop()}, and their placeholders.
 */
final class WriteLowering {
  private static final String FROM = Graph.Hidden.hide("from");
  private static final String TO = Graph.Hidden.hide("to");

  /** The getters give copies, whose order is not the one in which properties are written. */
  private static final ClassValue<VarHandle> PARAMETERS =
      new ClassValue<>() {
        @Override
        protected VarHandle computeValue(Class<?> step) {
          return StockFields.find(step, "internalParameters", Parameters.class);
        }
      };

  private static final VarHandle ENTRIES =
      StockFields.find(Parameters.class, "parameters", Map.class);
  private static final VarHandle FROM_CHILD =
      StockFields.find(AbstractAddEdgeStepPlaceholder.class, "from", Traversal.Admin.class);
  private static final VarHandle TO_CHILD =
      StockFields.find(AbstractAddEdgeStepPlaceholder.class, "to", Traversal.Admin.class);

  private WriteLowering() {}

  static void register(LoweringTable table) {
    table.stages(AddVertexStep.class, (step, context) -> addVertex(step, false, context));
    table.stages(AddVertexStartStep.class, (step, context) -> addVertex(step, true, context));
    table.stages(
        AddVertexStepPlaceholder.class, (step, context) -> addVertex(step, false, context));
    table.stages(
        AddVertexStartStepPlaceholder.class, (step, context) -> addVertex(step, true, context));
    table.stages(AddEdgeStep.class, (step, context) -> addEdge(step, false, context));
    table.stages(AddEdgeStartStep.class, (step, context) -> addEdge(step, true, context));
    table.stages(AddEdgeStepPlaceholder.class, (step, context) -> addEdge(step, false, context));
    table.stages(
        AddEdgeStartStepPlaceholder.class, (step, context) -> addEdge(step, true, context));
    table.stage(AddPropertyStep.class, WriteLowering::property);
    table.stage(AddPropertyStepPlaceholder.class, WriteLowering::property);
    table.stage(DropStep.class, WriteLowering::drop);
  }

  private static List<Stage> addVertex(
      AddElementStepContract<?, ?> step, boolean isStart, LoweringContext context) {
    requirePlain(step);
    return starting(
        step, isStart, new CreateVertex(label(step, context), keyValues(step, context), isStart));
  }

  private static List<Stage> addEdge(
      AddEdgeStepContract<?> step, boolean isStart, LoweringContext context) {
    requirePlain(step);
    boolean raw = step instanceof GValueHolder;
    Expr label = label(step, context);
    Expr from = end(raw ? FROM_CHILD.get(step) : first(step, FROM), isStart, context);
    Expr to = end(raw ? TO_CHILD.get(step) : first(step, TO), isStart, context);
    return starting(
        step, isStart, new CreateEdge(label, from, to, keyValues(step, context), isStart));
  }

  private static Expr end(@Nullable Object child, boolean isStart, LoweringContext context) {
    return child != null ? value(child, context) : isStart ? new Constant(null) : Current.INSTANCE;
  }

  private static List<Stage> starting(Step<?, ?> step, boolean isStart, Stage write) {
    // The children of a stock start step find its labels bound already, to a dummy.
    StaysStock.unless(!isStart || step.getLabels().isEmpty() || !write.has(Trait.READS_PATH));
    return isStart ? List.of(SingleRow.INSTANCE, write) : List.of(write);
  }

  private static Stage property(AddPropertyStepContract<?> step, LoweringContext context) {
    requirePlain(step);
    boolean raw = step instanceof GValueHolder;
    return new PutProperty(
        step.getCardinality(),
        name(step.getKey(), context),
        value(raw ? step.getValueWithGValue() : first(step, T.value), context),
        pairs(
            raw ? step.getPropertiesWithGValues() : entries(step),
            Set.of(T.key, T.value),
            context));
  }

  private static Stage drop(DropStep<?> step, LoweringContext context) {
    requirePlain(step);
    Step<?, ?> source = step.getPreviousStep();
    while (source instanceof FilterStep || source instanceof NoOpBarrierStep) {
      source = source.getPreviousStep();
    }
    return new Remove(
        source instanceof PropertiesStep<?> properties
            && properties.getReturnType() == PropertyType.PROPERTY);
  }

  /**
   * Whether a branch has an arm that writes and has a limit. How much it writes depends on how
   * often the stock branch polls that arm.
   */
  static boolean limitsWritesInArm(Step<?, ?> step) {
    if (step instanceof BranchStep<?, ?, ?> branch) {
      for (Traversal.Admin<?, ?> arm : branch.getGlobalChildren()) {
        boolean writes = false;
        for (Step<?, ?> part : arm.getSteps()) {
          if (writes && part instanceof RangeGlobalStep<?> range && range.getHighRange() >= 0) {
            return true;
          }
          writes |= LoopTraces.holds(part, Mutating.class::isInstance);
        }
      }
    }
    return false;
  }

  /** A step that has listeners stays stock, to call them. One with variables is lowered later. */
  static void requirePlain(Step<?, ?> step) {
    StaysStock.unless(
        step instanceof GValueHolder<?, ?> placeholder
            ? !placeholder.isParameterized()
            : ((Mutating<?>) step).getMutatingCallbackRegistry().getCallbacks().isEmpty());
  }

  private static Expr label(AddElementStepContract<?, ?> step, LoweringContext context) {
    return name(
        step instanceof GValueHolder ? step.getLabelWithGValue() : first(step, T.label), context);
  }

  private static List<Expr> keyValues(AddElementStepContract<?, ?> step, LoweringContext context) {
    if (!(step instanceof GValueHolder)) {
      return pairs(entries(step), Set.of(T.label, FROM, TO), context);
    }
    List<Expr> pairs = pairs(step.getPropertiesWithGValues(), Set.of(), context);
    if (step.getElementIdWithGValue() != null) {
      pairs.add(new Constant(T.id));
      pairs.add(value(step.getElementIdWithGValue(), context));
    }
    return pairs;
  }

  private static List<Expr> pairs(
      Map<Object, List<Object>> entries, Set<Object> except, LoweringContext context) {
    List<Expr> pairs = new ArrayList<>(2 * entries.size());
    entries.forEach(
        (key, values) -> {
          // A placeholder takes any key, which the real step then refuses.
          StaysStock.unless(key instanceof String || key instanceof T || key instanceof Traversal);
          if (!except.contains(key)) {
            for (Object value : values) {
              pairs.add(name(key, context));
              pairs.add(value(value, context));
            }
          }
        });
    return pairs;
  }

  @SuppressWarnings("unchecked") // The field's declared type.
  private static Map<Object, List<Object>> entries(Step<?, ?> step) {
    return (Map<Object, List<Object>>)
        ENTRIES.get((Parameters) PARAMETERS.get(step.getClass()).get(step));
  }

  private static @Nullable Object first(Step<?, ?> step, Object key) {
    List<Object> values = entries(step).get(key);
    return values == null ? null : values.get(0);
  }

  /** A label or a key. It is part of the plan, so that the plan can tell what it changes. */
  private static Expr name(@Nullable Object given, LoweringContext context) {
    return given instanceof String || given instanceof T
        ? new Constant(given)
        : value(given, context);
  }

  static Expr value(@Nullable Object given, LoweringContext context) {
    if (given instanceof ConstantTraversal<?, ?> constant
        && constant.getBypassTraversal() == null) {
      return context.value(constant.next());
    }
    if (given instanceof Traversal.Admin<?, ?> child) {
      return Children.expr(child, context);
    }
    return context.value(given instanceof GValue<?> boxed ? boxed.get() : given);
  }
}
