package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.value.GraphContext;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code dateDiff()}: the milliseconds since another date, or since 1970 if that is null. */
public enum DateDiff implements StepFunction {
  INSTANCE;

  @Override
  public void check(@Nullable Object input) {
    if (Dates.of(input) == null) {
      throw notADate(input);
    }
  }

  @Override
  public Object apply(@Nullable Object[] operands, GraphContext context) {
    OffsetDateTime date = Objects.requireNonNull(Dates.of(operands[0]));
    Object argument = StepFunction.argument(operands, 1);
    if (argument == null) {
      return date.toInstant().toEpochMilli();
    }
    OffsetDateTime since = Dates.of(argument);
    if (since == null) {
      // The stock step names the input's class here too.
      throw notADate(operands[0]);
    }
    return Duration.between(since, date).toMillis();
  }

  private static IllegalArgumentException notADate(@Nullable Object value) {
    return new IllegalArgumentException(
        "DateDiff can only take OffsetDateTime or Date (deprecated) as argument, encountered "
            + (value == null ? null : value.getClass()));
  }

  @Override
  public String toString() {
    return "dateDiff";
  }
}
