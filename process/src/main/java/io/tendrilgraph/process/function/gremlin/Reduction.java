package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.function.NumberAccumulator;
import java.util.Locale;

/** {@code sum()}, {@code mean()}, {@code min()} and {@code max()}. No rows give no result. */
public enum Reduction implements AggregateFunction {
  SUM,
  MEAN,
  MIN,
  MAX;

  @Override
  public NumberAccumulator begin() {
    return switch (this) {
      case SUM, MEAN -> new SumAccumulator(this == MEAN);
      case MIN, MAX -> new ExtremeAccumulator(this == MAX);
    };
  }

  /** The order decides how a sum is rounded, and which of two equal numbers is kept. */
  @Override
  public boolean isOrdered() {
    return true;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
