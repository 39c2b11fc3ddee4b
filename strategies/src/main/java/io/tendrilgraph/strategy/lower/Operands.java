package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.ValueTest;
import java.util.Arrays;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.jspecify.annotations.Nullable;

/** Decides how a query's operands stand in its plan, and is told of each step that is lowered. */
public interface Operands {
  /** Operands as the query gives them. */
  Operands LITERAL = new Operands() {};

  /** The test of a predicate, which the step itself or one of its containers holds. */
  default ValueTest test(Step<?, ?> step, Object holder, P<?> predicate) {
    return predicate instanceof ParameterPredicate blank
        ? blank.parameter()
        : new GremlinTest(predicate);
  }

  /** Whether a whole query's plan may leave out one of its steps that has no native form. */
  default boolean keeps(Step<?, ?> step) {
    return false;
  }

  /** The ids of a {@code V()} or an {@code E()} that has some. */
  default List<?> ids(GraphStep<?, ?> step) {
    return Arrays.asList(step.getIds().clone());
  }

  default void enter(Traversal.Admin<?, ?> traversal) {}

  default void visit(Step<?, ?> step) {}

  /** A value of the user's on which the plan does not depend. */
  default Expr value(@Nullable Object value) {
    return new Constant(value);
  }
}
