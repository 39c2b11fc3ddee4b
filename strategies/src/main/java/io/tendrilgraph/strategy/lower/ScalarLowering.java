package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.function.gremlin.AsNumber;
import io.tendrilgraph.process.function.gremlin.Conversion;
import io.tendrilgraph.process.function.gremlin.DateAdd;
import io.tendrilgraph.process.function.gremlin.DateDiff;
import io.tendrilgraph.process.function.gremlin.Formula;
import io.tendrilgraph.process.function.gremlin.StepFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.ComputedLabelRef;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Equation;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.OrNull;
import io.tendrilgraph.process.plan.expr.UnaryCall;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.GType;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AsBoolStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AsDateStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AsNumberStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.DateAddStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.DateDiffStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MathStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalSelectStep;
import org.jspecify.annotations.Nullable;

/** Arithmetic, dates and casts, and {@code select()} by a computed key. */
final class ScalarLowering {
  /** The name for the current value in an equation or a template. */
  static final String CURRENT = "_";

  private static final VarHandle EQUATION =
      StockFields.find(MathStep.class, "equation", String.class);
  private static final VarHandle EXPRESSION =
      StockFields.find(MathStep.class, "expression", MathStep.TinkerExpression.class);
  private static final VarHandle NUMBER_TYPE =
      StockFields.find(AsNumberStep.class, "typeToken", GType.class);

  private ScalarLowering() {}

  static void register(LoweringTable table) {
    table.project(MathStep.class, ScalarLowering::math);
    table.project(TraversalSelectStep.class, ScalarLowering::select);
    table.function(AsBoolStep.class, step -> Conversion.BOOLEAN);
    table.function(AsDateStep.class, step -> Conversion.DATE);
    table.function(AsNumberStep.class, step -> new AsNumber((GType) NUMBER_TYPE.get(step)));
    table.function(DateAddStep.class, step -> new DateAdd(step.getDateToken(), step.getValue()));
    table.project(
        DateDiffStep.class,
        (step, context) -> call(DateDiff.INSTANCE, step, step.getValue(), context));
  }

  /** A function of the step's input and of its children's results, or else of its argument. */
  static Expr call(
      StepFunction function,
      TraversalParent step,
      @Nullable Object argument,
      LoweringContext context) {
    List<Expr> operands = new ArrayList<>(2);
    operands.add(new UnaryCall(new StepFunction.CheckedInput(function)));
    operands.addAll(Children.ring(step, context));
    if (operands.size() == 1) {
      operands.add(context.value(argument));
    }
    return new FunctionCall(function, operands);
  }

  private static Expr math(MathStep<?> step, LoweringContext context) {
    String equation = (String) EQUATION.get(step);
    List<String> variables =
        List.copyOf(((MathStep.TinkerExpression) EXPRESSION.get(step)).getVariables());
    try {
      Formula.of(equation, variables);
    } catch (RuntimeException malformed) {
      // The stock step says what is wrong, if a traverser ever comes to it.
      throw new StaysStock();
    }
    boolean readsCurrent = variables.contains(CURRENT);
    boolean readsNames = variables.size() > (readsCurrent ? 1 : 0);
    List<Expr> ring = readsCurrent || !readsNames ? Children.ring(step, context) : List.of();
    List<Expr> forNames = readsNames ? Children.ringForParts(step, context) : List.of();
    Children.requireRepeatable(forNames);
    List<Expr> operands = new ArrayList<>(variables.size());
    for (String variable : variables) {
      int turn = operands.size();
      operands.add(
          variable.equals(CURRENT)
              ? Children.turn(ring, turn)
              : Compose.of(boundOrNull(variable, context), Children.turn(forNames, turn)));
    }
    return new Equation(equation, variables, operands);
  }

  private static Expr boundOrNull(String name, LoweringContext context) {
    return new OrNull(context.named(name, Pop.last));
  }

  private static Expr select(TraversalSelectStep<?, ?> step, LoweringContext context) {
    List<Traversal.Admin<?, ?>> children = step.getLocalChildren();
    Expr key = Children.expr(children.get(children.size() - 1), context);
    Expr by = children.size() == 1 ? Current.INSTANCE : Children.ringForParts(step, context).get(0);
    return new ComputedLabelRef(
        key,
        Objects.requireNonNullElse(step.getPop(), Pop.mixed),
        by,
        !context.sideEffects().isEmpty());
  }
}
