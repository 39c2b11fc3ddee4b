package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.value.ValueTest;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code all()}, {@code any()} or {@code none()}. A value that has no items to test fails each. */
public record ItemsTest(Quantifier quantifier, ValueTest test) implements ValueTest {
  /** How many of the items must pass. */
  public enum Quantifier {
    ALL,
    ANY,
    NONE
  }

  @Override
  public Predicate<@Nullable Object> compile() {
    Predicate<@Nullable Object> passes = test.compile();
    boolean deciding = quantifier != Quantifier.ALL;
    return value -> {
      if (!Items.isSequence(value)) {
        return false;
      }
      for (Iterator<?> items = Items.of(value); items.hasNext(); ) {
        if (passes.test(items.next()) == deciding) {
          return quantifier == Quantifier.ANY;
        }
      }
      return quantifier != Quantifier.ANY;
    };
  }

  @Override
  public String toString() {
    return quantifier.name().toLowerCase(Locale.ROOT) + "(" + test + ")";
  }
}
