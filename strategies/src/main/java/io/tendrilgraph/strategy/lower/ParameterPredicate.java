package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Parameter;
import java.util.BitSet;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.PBiPredicate;

/**
 * Holds the place of a predicate while the strategies plan for every value of it. A strategy that
 * looks at it, or combines it with another, gets {@link StaysStock}, and the plan is then learnt
 * for its value alone.
 */
public final class ParameterPredicate extends P<Object> {
  private static final long serialVersionUID = 1L;

  private final Parameter parameter;
  private final boolean isText;

  /** Shared with this predicate's clones. */
  private final BitSet inspected;

  /**
   * Stands for {@code original}, and sets its parameter's bit in {@code inspected} if anyone looks
   * at it.
   */
  public ParameterPredicate(Parameter parameter, P<?> original, BitSet inspected) {
    super(Compare.eq, parameter);
    this.parameter = parameter;
    this.inspected = inspected;
    isText = HasLowering.isText(original);
  }

  /** As {@link HasLowering#isText}. Where it matters, it is part of the query's shape. */
  boolean isText() {
    return isText;
  }

  private StaysStock inspection() {
    inspected.set(parameter.index());
    return new StaysStock();
  }

  Parameter parameter() {
    return parameter;
  }

  @Override
  public Object getValue() {
    throw inspection();
  }

  @Override
  public PBiPredicate<Object, Object> getBiPredicate() {
    throw inspection();
  }

  @Override
  public P<Object> negate() {
    throw inspection();
  }

  @Override
  public P<Object> and(Predicate<? super Object> other) {
    throw inspection();
  }

  @Override
  public P<Object> or(Predicate<? super Object> other) {
    throw inspection();
  }

  @Override
  public String toString() {
    return parameter.toString();
  }
}
