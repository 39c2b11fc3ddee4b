package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.ValueRules;
import java.util.Locale;

/** The aggregates of one value a row. A language calls one through a {@link StatisticCall}. */
public enum Statistic {
  COUNT,
  SUM,
  MIN,
  MAX,
  MEAN,
  MEDIAN,
  /** The standard deviation of a sample. */
  STD,
  LIST;

  /** Whether every value must be a Number. */
  public boolean needsNumbers() {
    return this == SUM || this == MEAN || this == MEDIAN || this == STD;
  }

  Accumulator begin(ValueRules rules) {
    return switch (this) {
      case COUNT -> RowCount.INSTANCE.begin();
      case SUM -> new Accumulators.Adder(rules.arithmetic().newSum());
      case MEAN -> new Accumulators.Adder(rules.arithmetic().newMean());
      case MIN -> new Accumulators.Extreme(rules::min);
      case MAX -> new Accumulators.Extreme(rules::max);
      case MEDIAN -> new Accumulators.Median();
      case STD -> new Accumulators.Deviation();
      case LIST -> Fold.INSTANCE.begin();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
