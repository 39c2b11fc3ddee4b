package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.ValueRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Statistic} under a language's rules: which values count, and how results and faults
 * look.
 */
public interface StatisticCall extends AggregateFunction {
  Statistic statistic();

  ValueRules valueRules();

  /**
   * What an input counts as, or null to pass over it. Null and missing inputs never come here.
   * Admitting the result again must not change it.
   *
   * @param first the first value that was admitted, if any, for a language that wants all of one
   *     type
   */
  default @Nullable Object admit(Object input, @Nullable Object first) {
    return input;
  }

  /** The call's results, given the statistic's one result or none. */
  default List<?> finish(List<?> results) {
    return results;
  }

  /** The error for a count or a sum that does not fit. */
  default RuntimeException tooLarge(ArithmeticException cause) {
    return cause;
  }

  @Override
  default Accumulator begin() {
    return new Accumulators.Admitting(this);
  }

  @Override
  default boolean isOrdered() {
    return statistic() == Statistic.LIST;
  }

  @Override
  default boolean keepsInputs() {
    return statistic() == Statistic.LIST;
  }
}
