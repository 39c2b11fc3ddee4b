package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.UnaryCall;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.jspecify.annotations.Nullable;

/**
 * The lowering of each class of stock step. A step of any other class, even a subclass, stays
 * stock.
 */
final class LoweringTable {
  /** Gives the stages for one stock step, without its labels, or throws {@link StaysStock}. */
  @FunctionalInterface
  interface Lowering<S> {
    List<Stage> lower(S step, LoweringContext context);
  }

  private final Map<Class<?>, Lowering<Object>> byClass = new HashMap<>();

  @SuppressWarnings("unchecked") // The lowering is only given steps of its class.
  <S> void stages(Class<S> type, Lowering<S> lowering) {
    byClass.put(type, (Lowering<Object>) lowering);
  }

  /** For a step that becomes one stage. */
  <S> void stage(Class<S> type, BiFunction<S, LoweringContext, Stage> lowering) {
    stages(type, (step, context) -> List.of(lowering.apply(step, context)));
  }

  /** For a step that moves each row to an expression's result. */
  <S> void project(Class<S> type, BiFunction<S, LoweringContext, Expr> lowering) {
    stages(type, (step, context) -> List.of(new Project(lowering.apply(step, context))));
  }

  /** For a step that moves each row to a function of its current value. */
  <S> void function(Class<S> type, Function<S, UnaryFunction> lowering) {
    project(type, (step, context) -> new UnaryCall(lowering.apply(step)));
  }

  /** For a step that keeps the rows which meet a condition. */
  <S> void filter(Class<S> type, BiFunction<S, LoweringContext, Condition> lowering) {
    stages(type, (step, context) -> List.of(new Filter(lowering.apply(step, context))));
  }

  @Nullable Lowering<Object> find(Step<?, ?> step) {
    return byClass.get(step.getClass());
  }
}
