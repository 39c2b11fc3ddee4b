package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import java.time.OffsetDateTime;
import org.apache.tinkerpop.gremlin.process.traversal.DT;
import org.jspecify.annotations.Nullable;

/** {@code dateAdd()}. */
public record DateAdd(DT unit, int amount) implements UnaryFunction {
  @Override
  public Object apply(@Nullable Object value, GraphContext context) {
    OffsetDateTime date = Dates.of(value);
    if (date == null) {
      throw new IllegalArgumentException(
          "dateAdd() accept only OffsetDateTime or Date (deprecated).");
    }
    return switch (unit) {
      case second -> date.plusSeconds(amount);
      case minute -> date.plusMinutes(amount);
      case hour -> date.plusHours(amount);
      case day -> date.plusDays(amount);
    };
  }

  @Override
  public String toString() {
    return "dateAdd(" + unit + "," + amount + ")";
  }
}
