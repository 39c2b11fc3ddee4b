package io.tendrilgraph.process.function.gremlin;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** The values that the date steps take. */
final class Dates {
  private Dates() {}

  /** Returns null for anything but an OffsetDateTime or a Date. */
  static @Nullable OffsetDateTime of(@Nullable Object value) {
    if (value instanceof Date date) {
      return date.toInstant().atOffset(ZoneOffset.UTC);
    }
    return value instanceof OffsetDateTime date ? date : null;
  }
}
