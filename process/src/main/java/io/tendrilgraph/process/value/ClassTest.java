package io.tendrilgraph.process.value;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Passes the instances of a class. */
public record ClassTest(Class<?> type) implements ValueTest {
  @Override
  public Predicate<@Nullable Object> compile() {
    return type::isInstance;
  }

  @Override
  public String toString() {
    return "instanceOf(" + type.getSimpleName() + ")";
  }
}
