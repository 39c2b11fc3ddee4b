package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** The implementation of each class of logical node. A node that has none is an error. */
public final class OperatorTable {
  /** Makes a stage's operator, for a consumer with this demand. It reads no data yet. */
  @FunctionalInterface
  public interface OperatorFactory<S extends Stage> {
    Operator open(S stage, Operator input, Scope scope, Demand demand);
  }

  private final Map<Class<?>, OperatorFactory<Stage>> operators = new HashMap<>();
  private final Map<Class<?>, BiFunction<Expr, Scope, Evaluator>> evaluators = new HashMap<>();
  private final Map<Class<?>, BiFunction<Condition, Scope, RowTest>> tests = new HashMap<>();

  @SuppressWarnings("unchecked") // The factory is only given nodes of its class.
  public <S extends Stage> void stage(Class<S> type, OperatorFactory<S> factory) {
    operators.put(type, (OperatorFactory<Stage>) factory);
  }

  @SuppressWarnings("unchecked") // As above.
  public <E extends Expr> void expr(Class<E> type, BiFunction<E, Scope, Evaluator> factory) {
    evaluators.put(type, (BiFunction<Expr, Scope, Evaluator>) factory);
  }

  @SuppressWarnings("unchecked") // As above.
  public <C extends Condition> void condition(
      Class<C> type, BiFunction<C, Scope, RowTest> factory) {
    tests.put(type, (BiFunction<Condition, Scope, RowTest>) factory);
  }

  /** Whether nodes of a class can be run. */
  public boolean supports(Class<?> type) {
    return operators.containsKey(type) || evaluators.containsKey(type) || tests.containsKey(type);
  }

  Operator open(Stage stage, Operator input, Scope scope, Demand demand) {
    OperatorFactory<Stage> factory = operators.get(stage.getClass());
    return factory != null
        ? factory.open(stage, input, scope, demand)
        : custom(stage, CustomStage.class).open(input, scope, demand);
  }

  Evaluator compile(Expr expr, Scope scope) {
    BiFunction<Expr, Scope, Evaluator> factory = evaluators.get(expr.getClass());
    return factory != null
        ? factory.apply(expr, scope)
        : custom(expr, CustomExpr.class).compile(scope);
  }

  RowTest compile(Condition condition, Scope scope) {
    BiFunction<Condition, Scope, RowTest> factory = tests.get(condition.getClass());
    return factory != null
        ? factory.apply(condition, scope)
        : custom(condition, CustomCondition.class).compile(scope);
  }

  private static <N> N custom(PlanNode node, Class<N> type) {
    if (!type.isInstance(node)) {
      throw new IllegalStateException("No operator is registered for " + node.getClass().getName());
    }
    return type.cast(node);
  }
}
