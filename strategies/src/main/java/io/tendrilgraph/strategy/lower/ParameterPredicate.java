package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Parameter;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.PBiPredicate;

/**
 * Holds the place of a {@code has()} predicate while the strategies plan for every value of it. A
 * strategy that looks at it, or combines it with another, gets {@link StaysStock}, and the plan is
 * then not cached.
 */
public final class ParameterPredicate extends P<Object> {
  private static final long serialVersionUID = 1L;

  private final Parameter parameter;

  public ParameterPredicate(Parameter parameter) {
    super(Compare.eq, parameter);
    this.parameter = parameter;
  }

  Parameter parameter() {
    return parameter;
  }

  @Override
  public Object getValue() {
    throw new StaysStock();
  }

  @Override
  public PBiPredicate<Object, Object> getBiPredicate() {
    throw new StaysStock();
  }

  @Override
  public P<Object> negate() {
    throw new StaysStock();
  }

  @Override
  public P<Object> and(Predicate<? super Object> other) {
    throw new StaysStock();
  }

  @Override
  public P<Object> or(Predicate<? super Object> other) {
    throw new StaysStock();
  }

  @Override
  public String toString() {
    return parameter.toString();
  }
}
